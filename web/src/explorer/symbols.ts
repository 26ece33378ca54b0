// Explains a symbol on hover, focus or tap, in the words of web/partials/symbols.html.
import { isEmbedded } from "../shell/display.ts";
import { create, find, findAll } from "../shell/dom.ts";

/** Text that Go writes, and the symbols in it. The figures' labels come marked already. */
const prose = ".remark, #story, #remarks, #preset-note, .explorer [data-text]";
const symbols =
  /(sin\s∠OPQ|‖W‖|w₀|x\*|λm(?:in|ax)|AA\([\d∞]+\)|(?<![\p{L}’])(?:[xfPQ][₀-₉]+|[PQORWŷyγαρ](?![\p{L}])))/u;

function termOf(symbol: string): string {
  return ["sin", "‖W‖", "x*", "AA"].find((term) => symbol.startsWith(term)) ?? symbol.charAt(0);
}

/** Done only when a pointer comes, since the text may change in every frame. */
function markSymbols(element: Element): void {
  if (element.childElementCount > 0) return;
  const parts = element.textContent.split(symbols);
  element.replaceChildren(
    ...parts.map((part, i) => (i % 2 ? create("span", { "data-term": termOf(part) }, part) : part)),
  );
}

export function connectSymbols(): void {
  const tip = find("#tip");
  const meanings = new Map(findAll("#symbols [data-defines]").map((entry) => [entry.dataset.defines, entry]));
  let subject: Element | undefined;

  const hide = () => {
    subject?.removeAttribute("aria-describedby");
    subject = undefined;
    tip.hidden = true;
  };
  /** Explains a symbol, or all those of a figure. */
  const show = (element: Element) => {
    if (element === subject) return;
    hide();
    const terms = new Set([element, ...findAll("[data-term]", element)].map((e) => e.getAttribute("data-term") ?? ""));
    const entries = [...terms].flatMap((term) => meanings.get(term)?.cloneNode(true) ?? []);
    if (entries.length === 0) return;
    find("dl", tip).replaceChildren(...entries);
    subject = element;
    element.setAttribute("aria-describedby", tip.id);
    tip.hidden = false;
    const { left, width, top, bottom } = element.getBoundingClientRect();
    const fitsBelow = bottom + tip.offsetHeight + 8 < innerHeight;
    const across = left + width / 2 - tip.offsetWidth / 2;
    tip.style.left = `${Math.max(4, Math.min(across, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.max(4, fitsBelow ? bottom + 4 : top - tip.offsetHeight - 4)}px`;
  };
  const point = ({ clientX, clientY, buttons, type }: MouseEvent) => {
    if (type === "pointermove" && buttons > 0) return hide();
    const text = document.elementFromPoint(clientX, clientY)?.closest(prose);
    if (text) markSymbols(text);
    const under = document.elementFromPoint(clientX, clientY);
    // A label's subscript belongs to its symbol.
    const symbol = under?.closest("[data-term]") ?? under?.closest("text")?.querySelector("[data-term]");
    if (symbol) show(symbol);
    else if (!under?.closest("#tip") && !subject?.matches(":focus-visible")) hide();
  };

  addEventListener("pointermove", (event) => event.pointerType !== "touch" && point(event));
  addEventListener("click", (event) => event.detail > 0 && point(event));
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element && target.matches(":is([data-term], svg.live):focus-visible")) show(target);
  });
  addEventListener("focusout", hide);
  addEventListener("scroll", () => subject?.matches(":focus-visible") || hide(), { passive: true });
  addEventListener("keydown", ({ key }) => key === "Escape" && hide());

  // An embed keeps its tab stops few. The full page is one link away.
  if (!isEmbedded()) for (const stop of findAll("main :is(svg.live, [data-term]:not(svg *))")) stop.tabIndex = 0;
}
