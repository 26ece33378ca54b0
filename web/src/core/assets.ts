// Gets the site's files: from the network, or from the page itself in the offline copy.

export type Bytes = Uint8Array<ArrayBuffer>;

/** Inflates gzip. Some hosts have done so already, so it checks the magic bytes first. */
async function inflate(bytes: Bytes): Promise<Bytes> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function fromBase64(text: string): Bytes {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

let cache: RequestCache = "default";

/** From now on, fetches past the browser's cache, which may hold the very copy that failed. */
export function fetchAfresh(): void {
  cache = "reload";
  programs.clear();
}

/** Loads an asset, such as "core.wasm.gz" or "samples/stars.csv". */
export async function loadAsset(name: string): Promise<Bytes> {
  const inline = document.getElementById(`asset:${name}`);
  if (inline) return inflate(fromBase64(inline.textContent));
  const url = ASSET_URLS[name];
  if (!url) throw new Error(`the site has no file ${name}`);
  const response = await fetch(url, { cache });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return inflate(new Uint8Array(await response.arrayBuffer()));
}

export type Program = "core" | "canvas" | "workbook";

const programs = new Map<string, Promise<Bytes>>();

/** Loads a wasm program once. A failure is forgotten, so that the next call tries again. */
export function loadProgram(name: Program): Promise<Bytes> {
  const program =
    programs.get(name) ??
    loadAsset(`${name}.wasm.gz`).then((bytes) => {
      if (String.fromCharCode(...bytes.subarray(0, 4)) !== "\0asm") throw new Error("the file is not WebAssembly");
      return bytes;
    });
  programs.set(name, program);
  program.catch(() => programs.delete(name));
  return program;
}
