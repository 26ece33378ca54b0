// Whether anyone can see the page: it may be scrolled out of its host, in a hidden tab or on another slide.

const listeners: ((visible: boolean) => void)[] = [];
let inViewport = window.parent === window;
let onCurrentSlide = true;
let inDeck = false;
let wasVisible = isVisible();

export function isVisible(): boolean {
  return inViewport && onCurrentSlide && !document.hidden;
}

/** Whether the host has shown itself to be a reveal.js deck. */
export const isInDeck = () => inDeck;

export function onVisibilityChange(listener: (visible: boolean) => void): void {
  listeners.push(listener);
}

/** Resolves when a framed page first comes near its host's viewport, and at once otherwise. */
export function whenNearViewport(): Promise<void> {
  return new Promise((resolve) => {
    if (inViewport) resolve();
    else onVisibilityChange((visible) => visible && resolve());
  });
}

function update(): void {
  if (wasVisible === isVisible()) return;
  wasVisible = isVisible();
  for (const listener of listeners) listener(wasVisible);
}

if (window.parent !== window) {
  const observe = (entries: IntersectionObserverEntry[]) => {
    inViewport = entries.at(-1)?.isIntersecting ?? false;
    update();
  };
  new IntersectionObserver(observe, { rootMargin: "300px" }).observe(document.documentElement);
}
document.addEventListener("visibilitychange", update);
addEventListener("message", ({ source, data }) => {
  // reveal.js posts these to the frames of a slide.
  if (source !== window.parent || (data !== "slide:start" && data !== "slide:stop")) return;
  inDeck = true;
  onCurrentSlide = data === "slide:start";
  update();
});
