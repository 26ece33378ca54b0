// A panel's labels. Most only move from frame to frame, which is far cheaper than parsing them anew.
import type { ExplorerPanelFrame } from "../core/calls.ts";

export function showLabels(group: SVGElement, { labelCount, labels = [] }: ExplorerPanelFrame): void {
  while (group.childElementCount > labelCount) group.lastElementChild?.remove();
  for (const { index, x, y, anchor = "", fill = "", markup } of labels) {
    const text = (group.children[index] as SVGTextElement | undefined) ?? addLabel(group);
    text.transform.baseVal.getItem(0).setTranslate(x, y);
    if (markup === undefined) continue;
    text.setAttribute("text-anchor", anchor);
    text.setAttribute("fill", fill);
    text.innerHTML = markup; // Go has escaped its text
  }
}

function addLabel(group: SVGElement): SVGTextElement {
  const text = group.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "text"));
  text.setAttribute("transform", "translate(0 0)");
  return text;
}
