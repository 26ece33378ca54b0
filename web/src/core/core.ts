// Runs the page's Go program in this thread. internal/bridge is the other half.
import "go-runtime";
import type { Bytes } from "./assets.ts";
import type { Calls } from "./calls.ts";

export type Name = keyof Calls;
export type In<N extends Name> = Calls[N]["in"];
export type Out<N extends Name> = Calls[N]["out"];
export type Progress<N extends Name> = Calls[N]["progress"];

export interface CallOptions<N extends Name> {
  bytes?: Uint8Array | undefined;
  onProgress?: ((report: Progress<N>) => void) | undefined;
}

export interface Reply<N extends Name> {
  result: Out<N>;
  bytes: Bytes;
}

type Entry = (
  name: string,
  json: string,
  bytes: Uint8Array | undefined,
  progress: ((json: string) => void) | undefined,
) => string | { error: string } | { json: string; bytes: Bytes };

/** Go writes a nil list as null. Pointers are left out when nil, and maps are never nil. */
const parse = (json: string) =>
  json.includes("null") ? JSON.parse(json, (_, value) => value ?? []) : JSON.parse(json);

export class Core {
  private constructor(private readonly entry: Entry) {}

  static async start(program: Bytes, env: Record<string, string> = {}): Promise<Core> {
    const go = Object.assign(new Go(), { env });
    const { instance } = await WebAssembly.instantiate(program, go.importObject);
    void go.run(instance); // runs main until it blocks
    return new Core(Reflect.get(globalThis, "andersonlabCore"));
  }

  /** Calls a Go function by name. Its error is thrown, with Go's message. */
  call<N extends Name>(name: N, args: In<N>, options?: CallOptions<N>): Out<N> {
    return this.exchange(name, args, options).result;
  }

  /** As `call`, for functions that also reply with bytes. */
  exchange<N extends Name>(name: N, args: In<N>, { bytes, onProgress }: CallOptions<N> = {}): Reply<N> {
    const reply = this.entry(name, JSON.stringify(args), bytes, onProgress && ((json) => onProgress(parse(json))));
    if (typeof reply === "string") return { result: parse(reply), bytes: new Uint8Array() };
    if ("error" in reply) throw new Error(reply.error);
    return { result: parse(reply.json), bytes: reply.bytes };
  }
}
