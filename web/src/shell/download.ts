// Hands files to the reader.
import { findAll } from "./dom.ts";
import { linkToNewTab, showNote } from "./notices.ts";
import { mayBlockDownloads } from "./sandbox.ts";

export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (!mayBlockDownloads()) return;
  for (const dialog of findAll<HTMLDialogElement>("dialog[open]")) dialog.close();
  showNote(
    "If no file was saved, this frame’s sandbox blocked it: its host must add allow-downloads. ",
    linkToNewTab(),
  );
}

/** Draws a standalone SVG at three times its size. */
export async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = 3 * image.width;
  canvas.height = 3 * image.height;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("the browser could not draw the PNG")))),
  );
}
