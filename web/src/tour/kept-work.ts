// A student's latest answers, for when the browser returns to an address that has older ones:
// a reload of an embed's host does that, and so does Back.
import { recall, remember, withSettings } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, setText } from "../shell/dom.ts";
import { hasHost } from "../shell/host.ts";
import { summaryStep } from "./lesson.ts";
import { answersIn, setsHomework, split } from "./links.ts";

const memory = new Map<string, string>();

/** The storage is the tab's own, so it ends with the tab. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  const say = (when: string) =>
    hasHost && isEmbedded() && setText(find("#keeping"), `This frame forgets your work when you ${when}.`);
  try {
    const result = use(sessionStorage);
    say("close the tab");
    return result;
  } catch {
    say("reload or leave the page");
  }
}

const read = (key: string) => withStorage((storage) => storage.getItem(key)) ?? memory.get(key) ?? "";

function write(key: string, text: string): void {
  if (text === read(key)) return;
  memory.set(key, text);
  withStorage((storage) => storage.setItem(key, text));
}

/** Names that differ in case or spaces get the same numbers, so they are one student. */
function keyOf(kind: string, fragment: string): string {
  const settings = new URLSearchParams(fragment);
  const homework = settings.get("homework")?.split(",").sort();
  return `andersonlab:${kind}:${location.pathname}:${homework}:${settings.get("student")?.toLowerCase().replace(/[\s+]/g, "") ?? ""}`;
}

export interface KeptWork {
  /** The fragment to show for an address. */
  resume(address: string): string;
  /** The fragment to show when its student has just been named, by typing or by the host. */
  enter(fragment: string, isTyped: boolean): string;
  keep(fragment: string): void;
}

/** In an embed, work is kept by student and homework. */
class InEmbed implements KeptWork {
  private address = "";
  /** A hand-in link's answers, until they are changed. To look at one must not replace anybody's work. */
  private handedIn = "";

  resume(address: string): string {
    this.address = address;
    this.handedIn = answersIn(address);
    if (!setsHomework(address)) return address;
    const fragment = withSettings(address, split(read(keyOf("name", address))));
    return withSettings(fragment, split(read(keyOf("work", fragment))));
  }

  enter(fragment: string, isTyped: boolean): string {
    // A host names its student afresh on each visit, and the next may be somebody else.
    write(keyOf("name", this.address), isTyped ? `student=${split(fragment).student}` : "");
    return withSettings(fragment, split(answersIn(read(keyOf("work", fragment)))));
  }

  keep(fragment: string): void {
    const [answers, { student, step = summaryStep }] = [answersIn(fragment), split(fragment)];
    if (!student || (answers && answers === this.handedIn)) return;
    this.handedIn = "";
    write(keyOf("work", fragment), withSettings(answers, { step }));
  }
}

/** On a page of its own, each link that is opened starts a sitting, which its steps in the history share. */
class InHistory implements KeptWork {
  private key = "";

  resume(address: string): string {
    if (!setsHomework(address)) return address;
    const sitting = recall("sitting") ?? String(Math.random());
    remember("sitting", sitting);
    this.key = `andersonlab:sitting:${sitting}`;
    return withSettings(address, split(read(this.key)));
  }

  enter = (fragment: string) => fragment;

  keep(fragment: string): void {
    const { student } = split(fragment);
    if (student) write(this.key, withSettings(answersIn(fragment), { student }));
  }
}

/** In a course's frame the course keeps the work. */
const notKept: KeptWork = { resume: (address) => address, enter: (fragment) => fragment, keep() {} };

export const keptWork = (): KeptWork => (!hasHost ? new InHistory() : isEmbedded() ? new InEmbed() : notKept);
