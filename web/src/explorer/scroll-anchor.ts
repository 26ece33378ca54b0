// A note that comes or goes above a panel must not move it from under the pointer.
import { isEmbedded } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";

export function anchorPanelsUnderPointer(): void {
  let held: { plot: Element; top: number } | undefined;
  const letGo = () => {
    held = undefined;
  };
  const stage = find(".stage");
  stage.addEventListener("pointerdown", ({ target }) => {
    const plot = (target as Element).closest(".plot");
    held = plot && !isEmbedded() ? { plot, top: plot.getBoundingClientRect().top } : undefined;
  });
  // The reader has moved the page, or is about to.
  for (const name of ["wheel", "keydown", "pointercancel", "resize"]) addEventListener(name, letGo, { passive: true });
  stage.addEventListener("mouseleave", letGo);

  const observer = new ResizeObserver(() => held && scrollBy(0, held.plot.getBoundingClientRect().top - held.top));
  for (const note of findAll(".remarks, .presets", stage)) observer.observe(note);
}
