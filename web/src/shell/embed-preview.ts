// The Embed dialog's preview: the figure at its real size, scaled down to fit.
import { create, find, setText } from "./dom.ts";
import type { Choices } from "./embed-form.ts";

/** The column of text on a phone 375 px wide. */
const phoneColumn = 343;
const margin = 8;

const box = () => find("#embed-preview");

function previewWidth({ width }: Choices): number {
  return find<HTMLInputElement>("#embed-phone").checked ? Math.min(width, phoneColumn) : width;
}

function place(shown: HTMLElement, width: number, height: number): void {
  const { clientWidth, clientHeight } = box();
  const scale = Math.min(1, (clientWidth - 2 * margin) / width, (clientHeight - 2 * margin) / height);
  Object.assign(shown.style, { width: `${width}px`, height: `${height}px`, scale: String(scale) });
  setText(find("#embed-size"), `${width} × ${height} px`);
}

export function previewFrame(url: string, choices: Choices): void {
  let frame = box().querySelector("iframe");
  if (frame) {
    frame.contentWindow?.location.replace(url); // a new src would add to the history
  } else {
    frame = create("iframe", { title: "Preview", src: url, inert: "" });
    box().replaceChildren(frame);
  }
  const width = previewWidth(choices);
  const { aspect } = choices.host;
  place(frame, width, aspect ? Math.round(aspect * width) : choices.height);
}

export function previewPicture(svg: string, choices: Choices): void {
  const image = create("img", { alt: "Preview", src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  const width = previewWidth(choices);
  image.onload = () => {
    if (image.isConnected) place(image, width, Math.round((width * image.naturalHeight) / image.naturalWidth));
  };
  box().replaceChildren(image);
}

export function clearPreview(): void {
  box().replaceChildren();
}
