// A slider for each parameter of the reader's formulas.
import type { ProblemsSlider } from "../core/calls.ts";
import { create, find, findAll, setText, whenChanged } from "../shell/dom.ts";

type Slide = (key: string, value: string) => void;

function rowOf({ name, min, max, step }: ProblemsSlider, slide: Slide): HTMLElement {
  const id = `parameter-${name}`;
  const slider = create("input", { type: "range", id, min: String(min), max: String(max), step: String(step) });
  slider.oninput = () => slide(id, slider.value);
  const label = create("label", { for: id }, create("var", { translate: "no" }, name));
  return create("div", { class: "option" }, label, slider, create("span", { "aria-hidden": "true" }));
}

export function showSliders(sliders: ProblemsSlider[], slide: Slide): void {
  const box = find("#parameters");
  const ranges = sliders.map(({ name, min, max }) => [name, min, max]);
  whenChanged(box, ranges, () => sliders.map((slider) => rowOf(slider, slide)));
  findAll(".option", box).forEach((row, i) => {
    const [value, slider] = [String(sliders[i]?.value), find<HTMLInputElement>("input", row)];
    if (!slider.matches(":active")) slider.value = value;
    setText(find("span", row), value);
  });
}
