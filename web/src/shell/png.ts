// A PNG that knows its size on paper.
import { toPng } from "./download.ts";

const dotsPerInch = 400;

/** Draws a standalone SVG for printing at a width. */
export async function toPrintedPng(svg: string, millimetres: number): Promise<Blob> {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const [, , width = 1, height = 1] = (picture.getAttribute("viewBox") ?? "").split(" ").map(Number);
  const across = Math.ceil((millimetres / 25.4) * (dotsPerInch / 3)); // toPng triples it
  picture.setAttribute("width", String(across));
  picture.setAttribute("height", String(Math.round((across * height) / width)));
  picture.setAttribute("preserveAspectRatio", "none"); // or the rounding would leave a clear edge
  const png = await (await toPng(new XMLSerializer().serializeToString(picture))).arrayBuffer();

  const headerEnd = 33; // the signature and the chunk IHDR, whose first field is the width
  const pixelsPerMetre = Math.round((1000 * new DataView(png).getUint32(16)) / millimetres);
  return new Blob([png.slice(0, headerEnd), densityChunk(pixelsPerMetre), png.slice(headerEnd)]);
}

function densityChunk(pixelsPerMetre: number): ArrayBuffer {
  const bytes = new Uint8Array(21);
  const fields = new DataView(bytes.buffer);
  fields.setUint32(0, 9); // the length of the data
  bytes.set(new TextEncoder().encode("pHYs"), 4);
  fields.setUint32(8, pixelsPerMetre);
  fields.setUint32(12, pixelsPerMetre);
  fields.setUint8(16, 1); // the unit is the metre
  fields.setUint32(17, crc32(bytes.subarray(4, 17)));
  return bytes.buffer;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
