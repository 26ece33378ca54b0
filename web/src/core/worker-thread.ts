// The inside of a worker. The first message is the program, and the others are calls.
import type { Bytes } from "./assets.ts";
import { Core, type RawReply } from "./core.ts";

export interface Request {
  name: string;
  /** As JSON. */
  args: string;
  bytes: Uint8Array | undefined;
}

export type Response = { report: string } | { error: string } | RawReply;

const respond = (response: Response) =>
  postMessage(response, { transfer: "bytes" in response ? [response.bytes.buffer] : [] });

self.onmessage = (first: MessageEvent<Bytes>) => {
  const core = Core.start(first.data, { GOMEMLIMIT: "800MiB" }); // a wasm heap never shrinks, so collect harder from here
  self.onmessage = async ({ data: { name, args, bytes } }: MessageEvent<Request>) => {
    try {
      respond((await core).callRaw(name, args, bytes, (report) => respond({ report })));
    } catch (error) {
      respond({ error: error instanceof Error ? error.message : String(error) });
    }
  };
};

postMessage("started");
