// How the page folds into an embed's frame.
import { find } from "../shell/dom.ts";
import { Fitting } from "../shell/fitting.ts";

export const fitting = new Fitting({
  first: find("#inputs"),
  panels: { scatter: { title: "Ellipses" }, race: { title: "Race" }, shape: { title: "Shape" } },
  rest: { Data: "#inputs, [data-control=table], #about, .takeaway" },
});
