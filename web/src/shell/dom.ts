// Small helpers for the DOM. Text always goes in as text.
import type { FigureTable } from "../core/calls.ts";

/** The first match, which must exist. */
export function find<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T {
  const found = within.querySelector<T>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function findAll<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T[] {
  return [...within.querySelectorAll<T>(selector)];
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Leaves unchanged text alone, which spares layout and keeps live regions quiet. */
export function setText(element: Element, text: string): void {
  const { firstChild } = element;
  if (text && firstChild instanceof Text && !firstChild.nextSibling) {
    if (firstChild.data !== text) firstChild.data = text; // far cheaper than a new node
  } else if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const contents = new WeakMap<Element, string>();

/** Fills an element anew if what it shows has changed, so that it keeps its focus and is read out once. */
export function whenChanged(element: Element, data: unknown, children: () => Node[]): boolean {
  const text = JSON.stringify(data);
  if (text === (contents.get(element) ?? "[]")) return false;
  contents.set(element, text);
  element.replaceChildren(...children());
  return true;
}

/** A table in a box that scrolls. The first cell of each row is its heading. */
export function scrollingTable({ caption, columns, rows }: FigureTable): HTMLElement {
  const head = create("tr", {}, ...columns.map((name) => create("th", { scope: "col" }, name)));
  const body = rows.map(([first = "", ...cells]) =>
    create("tr", {}, create("th", { scope: "row" }, first), ...cells.map((cell) => create("td", {}, cell))),
  );
  const table = create(
    "table",
    {},
    create("caption", {}, caption),
    create("thead", {}, head),
    create("tbody", {}, ...body),
  );
  return create("div", { class: "scroll", tabindex: "0", role: "region", "aria-label": caption }, table);
}

/**
 * Runs `action` once the calls to the returned function have paused, or on its `flush` if one is due.
 * A call is cheap enough for every frame.
 */
export function debounce(milliseconds: number, action: () => void): (() => void) & { flush(): void } {
  let due: number | undefined;
  const flush = () => {
    if (due === undefined) return;
    due = undefined;
    action();
  };
  const check = () => {
    const left = (due ?? 0) - performance.now();
    if (left > 0) setTimeout(check, left);
    else flush();
  };
  const call = () => {
    if (due === undefined) setTimeout(check, milliseconds);
    due = performance.now() + milliseconds;
  };
  return Object.assign(call, { flush });
}
