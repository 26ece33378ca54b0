// A typed value is committed when its field loses the focus, which is in the middle of a click on something else.
// If the page moved then, the click would miss. So the commit waits for the click, and goes just before it.

const typed = "textarea, input:is([type=text], [type=number], :not([type]))";
const clicked = "a, button, summary, label, [type=checkbox], [type=radio]";

export function commitTypingWithClicks(): void {
  let held: [EventTarget, string][] | undefined;
  const matches = (target: EventTarget | null, selector: string): target is Element =>
    target instanceof Element && target.closest(selector) !== null;
  const hold = (event: Event) => {
    if (!held || !matches(event.target, typed)) return;
    event.stopImmediatePropagation();
    held.push([event.target, event.type]);
  };
  const release = () => {
    const events = held ?? [];
    held = undefined;
    for (const [field, type] of events) field.dispatchEvent(new Event(type, { bubbles: type === "change" }));
  };
  const listeners = {
    mousedown: ({ target }: Event) => {
      release();
      if (matches(target, clicked) && !matches(target, `${typed}, select, [type=range]`)) held = [];
    },
    change: hold,
    blur: hold,
    click: release,
    // A box is ticked before its click is heard, and the commit could untick it. The timer is for when no click follows.
    mouseup: ({ target }: Event) => (target instanceof HTMLInputElement ? release() : setTimeout(release)),
    dragend: release,
    keydown: release,
  };
  for (const [type, listener] of Object.entries(listeners)) addEventListener(type, listener, { capture: true });
}
