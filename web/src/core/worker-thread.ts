// The inside of a CoreWorker. The first message is the program, and the others are calls.
import type { Bytes } from "./assets.ts";
import { Core, type In, type Name, type Reply } from "./core.ts";

export interface Request {
  name: Name;
  args: In<Name>;
  bytes: Uint8Array | undefined;
}

export type Response = { progress: unknown } | { error: string } | Reply<Name>;

const respond = (response: Response) =>
  postMessage(response, { transfer: "bytes" in response ? [response.bytes.buffer] : [] });

self.onmessage = (first: MessageEvent<Bytes>) => {
  const core = Core.start(first.data, { GOMEMLIMIT: "800MiB" }); // a wasm heap never shrinks, so collect harder from here
  self.onmessage = async ({ data: { name, args, bytes } }: MessageEvent<Request>) => {
    try {
      respond((await core).exchange(name, args, { bytes, onProgress: (progress: unknown) => respond({ progress }) }));
    } catch (error) {
      respond({ error: error instanceof Error ? error.message : String(error) });
    }
  };
};

postMessage("started");
