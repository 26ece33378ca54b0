// The sentences and tables about the study on screen.
import type { ProblemsStanding, ProblemsView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { pageUrl } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { create, debounce, find, findAll, scrollingTable, setText } from "../shell/dom.ts";

let advice = "";

/** Waits for a pause, so that a drag is announced once. */
const announce = debounce(700, () => advice && setText(find("#announcement"), advice));

export function showWords(view: ProblemsView): void {
  const isRacing = view.working && !view.raced;
  setText(find("#title"), view.title && `${view.title}.`);
  setText(find("#story"), view.story);
  setText(find("#source"), view.source);
  showStandings(view.standings);
  showAwaited("#advice", view.advice, isRacing);
  const offer = find<HTMLButtonElement>("#try-depth");
  offer.hidden = view.depthToTry === 0;
  if (!offer.hidden) {
    // A click that began before the offer went still means the depth that it showed.
    offer.value = String(view.depthToTry);
    setText(offer, `Race depth ${view.depthToTry}`);
  }
  showAwaited("#published", view.published, isRacing);
  showAwaited("#verdict", view.verdict, isRacing);
  showAwaited("#about-link", view.aboutLink, isRacing);

  const link = find<HTMLAnchorElement>("#explorer-link");
  link.inert = isRacing && !view.link;
  link.classList.toggle("stale", link.inert);
  if (!link.inert) link.hidden = !view.link;
  if (view.link) link.href = pageUrl("index", view.link);
  link.target = isEmbedded() || find("main").dataset.problem === "matrix" ? "_blank" : ""; // leaving would lose a matrix

  if (advice !== view.advice) announce();
  advice = view.advice;
}

/** A sentence that is about to be replaced stays, dimmed, so that nothing moves under a drag. */
function showAwaited(selector: string, text: string, isAwaited: boolean): void {
  const [element, isStale] = [find(selector), isAwaited && !text];
  element.classList.toggle("stale", isStale);
  element.ariaBusy = String(isStale);
  if (!isStale) setText(element, text);
}

/** Another problem's sentences would mislead, even dimmed. */
export function forgetWords(): void {
  for (const element of findAll("#advice, #published, #verdict, #about-link")) setText(element, "");
}

let standingsShown = "";

function showStandings(standings: ProblemsStanding[]): void {
  const text = JSON.stringify(standings);
  if (text === standingsShown) return;
  standingsShown = text;
  find("#standings tbody").replaceChildren(...standings.map(row));
}

function row({ key, name, swatch, ending, evaluations, remark }: ProblemsStanding): HTMLElement {
  const line = create("span", { class: "swatch", "aria-hidden": "true" });
  line.innerHTML = `<svg viewBox="0 0 28 10">${swatch}</svg>`; // drawn by the core
  return create(
    "tr",
    { "data-method": key, "data-ending": ending },
    create("th", { scope: "row" }, line, name),
    create("td", {}, evaluations),
    create("td", {}, remark),
  );
}

export function showNumbers(core: Core): void {
  const tables = find<HTMLDetailsElement>("#numbers").open ? core.call("problems.tables", {}) : [];
  find("#tables").replaceChildren(...tables.map(scrollingTable));
}
