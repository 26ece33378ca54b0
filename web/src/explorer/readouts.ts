// The numbers and sentences that follow the run.
import { debounce, find, findAll, setText } from "../shell/dom.ts";
import type { Explorer } from "./explorer.ts";

export function connectReadouts(explorer: Explorer): void {
  const texts = findAll(".explorer :is(output[name], [data-readout])").map(
    (readout) => [readout, readout.dataset.readout ?? readout.getAttribute("name") ?? ""] as const,
  );
  const bars = findAll("[data-length]").map((bar) => [bar, `${bar.dataset.length}-share`] as const);

  // Remarks take room, so one that holds only in passing must not shake the page.
  const remarks = find("#remarks");
  let remarksText: string | undefined;
  const showRemarks = debounce(250, () => setText(remarks, remarksText ?? ""));

  const root = find(".explorer");
  explorer.onFrame(({ readouts, remarks: text, skewed = false }) => {
    root.toggleAttribute("data-skewed", skewed);
    for (const [readout, name] of texts) if (readouts[name] !== undefined) setText(readout, readouts[name]);
    for (const [bar, name] of bars) if (readouts[name] !== undefined) bar.style.scale = `${readouts[name]} 1`;
    if (remarksText === undefined) setText(remarks, text);
    else if (remarksText !== text) showRemarks();
    remarksText = text;
  });
}
