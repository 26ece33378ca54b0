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

function read<N extends Name>(answer: Answer): Reply<N> {
  if (typeof answer === "string") return { result: parse(answer), bytes: new Uint8Array() };
  if ("error" in answer) throw new Error(answer.error);
  return { result: parse(answer.json), bytes: answer.bytes };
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
  call<N extends Name>(name: N, args: In<N>, options?: CallOptions<N>): Out<N> {
    return this.exchange(name, args, options).result;
  }

  /** As `call`, for functions that also reply with bytes. */
  exchange<N extends Name>(name: N, args: In<N>, { bytes, onProgress }: CallOptions<N> = {}): Reply<N> {
    const listener = onProgress && ((json: string) => onProgress(parse(json)));
    return read(this.entry(name, JSON.stringify(args), bytes, listener, undefined));
  }

  /** As `exchange`, but the page gets a turn at each report of progress. Once `onProgress` returns false, it never ends. */
  async exchangeInTurns<N extends Name>(
    name: N,
    args: In<N>,
    bytes: Uint8Array | undefined,
    onProgress: (report: Progress<N>) => boolean,
  ): Promise<Reply<N>> {
    const listener = (json: string) => onProgress(parse(json));
    return read(await new Promise((later) => this.entry(name, JSON.stringify(args), bytes, listener, later)));
  }
}
