// The choice of a picture's width on paper, web/partials/print-width.html.
import { find, setText } from "./dom.ts";

const millimetresIn: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72.27 };

/** Reads a length as the command's --width does. It is NaN unless figure.Print would take it. */
function parseWidth(text: string): number {
  const [, digits = "", unit = ""] = /^\s*([\d.,]+)\s*([a-z]+)\s*$/.exec(text.toLowerCase()) ?? [];
  const millimetres = Number(digits.replace(",", ".")) * (millimetresIn[unit] ?? Number.NaN);
  return millimetres >= 60 && millimetres <= 400 ? millimetres : Number.NaN;
}

/** Returns a reader of the width in millimetres: 0 for automatic, or undefined once it has said what is wrong. */
export function enablePrintWidth(): () => number | undefined {
  const menu = find<HTMLSelectElement>("#print-width");
  const typed = find<HTMLInputElement>("#typed-width");
  const showFault = (fault: string) => {
    setText(find("#width-fault"), fault);
    typed.ariaInvalid = String(fault !== "");
  };
  const follow = () => {
    typed.hidden = menu.value !== "other";
    showFault("");
  };
  menu.onchange = typed.oninput = follow;
  follow(); // a browser may have restored the menu

  return () => {
    if (menu.value === "") return 0;
    const millimetres = parseWidth(typed.hidden ? menu.value : typed.value);
    if (!Number.isNaN(millimetres)) return millimetres;
    showFault("Give a width from 6 cm to 40 cm with its unit, such as 85 mm, 3.3 in or 240 pt.");
    typed.focus();
    return undefined;
  };
}
