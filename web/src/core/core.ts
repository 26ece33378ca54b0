// Runs the page's Go program in this thread. internal/bridge is the other half.
import "go-runtime";
import type { Bytes } from "./assets.ts";
import type { Calls } from "./calls.ts";

export type Name = keyof Calls;
export type In<N extends Name> = Calls[N]["in"];
export type Out<N extends Name> = Calls[N]["out"];

/** A call's result as JSON, and any bytes that come with it. */
export interface RawReply {
  result: string;
  bytes: Bytes;
}

type Answer = string | { error: string } | { json: string; bytes: Bytes };

type Entry = (
  name: string,
  json: string,
  bytes: Uint8Array | undefined,
  progress: ((json: string) => unknown) | undefined,
  later: ((answer: Answer) => void) | undefined,
) => Answer;

/** Go writes a nil list as null. Pointers are left out when nil, and maps are never nil. */
const parse = (json: string) =>
  json.includes("null") ? JSON.parse(json, (_, value) => value ?? []) : JSON.parse(json);

function read(answer: Answer): RawReply {
  if (typeof answer === "string") return { result: answer, bytes: new Uint8Array() };
  if ("error" in answer) throw new Error(answer.error);
  return { result: answer.json, bytes: answer.bytes };
}

export class Core {
  private constructor(private readonly entry: Entry) {}

  static async start(program: Bytes, env: Record<string, string> = {}): Promise<Core> {
    const go = Object.assign(new Go(), { env });
    const { instance } = await WebAssembly.instantiate(program, go.importObject);
    void go.run(instance); // runs main until it blocks
    return new Core(Reflect.get(globalThis, "andersonlabCore"));
  }

  /** Calls a Go function by name. Its error is thrown, with Go's message. */
  call<N extends Name>(name: N, args: In<N>, bytes?: Uint8Array): Out<N> {
    return this.exchange(name, args, bytes).result;
  }

  /** As `call`, for functions that also reply with bytes. */
  exchange<N extends Name>(name: N, args: In<N>, given?: Uint8Array): { result: Out<N>; bytes: Bytes } {
    const { result, bytes } = this.callRaw(name, JSON.stringify(args), given);
    return { result: parse(result), bytes };
  }

  /** As `exchange`, for a worker, which only passes the JSON on. */
  callRaw(name: string, args: string, bytes: Uint8Array | undefined, onReport?: (json: string) => void): RawReply {
    return read(this.entry(name, args, bytes, onReport, undefined));
  }

  /** As `callRaw`, but the page gets a turn at each report of progress. Once `onReport` returns false, it never ends. */
  async callInTurns(
    name: string,
    args: string,
    bytes: Uint8Array | undefined,
    onReport: (json: string) => boolean,
  ): Promise<RawReply> {
    return read(await new Promise((later) => this.entry(name, args, bytes, onReport, later)));
  }
}
