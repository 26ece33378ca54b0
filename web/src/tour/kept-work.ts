// A student's latest answers, for when the browser returns to an address that has older ones:
// a reload of an embed's host does that, and so does Back.
import { recall, remember, withSettings } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, setText } from "../shell/dom.ts";
import { hasHost } from "../shell/host.ts";
import { summaryStep } from "./lesson.ts";
import { answersIn, foldedName, setsHomework, split } from "./links.ts";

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

export interface KeptWork {
  /** The fragment to show for an address. */
  resume(address: string): string;
  /** The fragment to show when its student has just been named, by typing or by the host. */
  enter(fragment: string, isTyped: boolean): string;
  keep(fragment: string): void;
}

/** In an embed, work is kept by student, for the address that the host gave to the frame. */
class InEmbed implements KeptWork {
  private given = "";

  resume(address: string): string {
    if (!setsHomework(address)) return address;
    const isFirst = !this.given;
    this.given = recall("given") ?? address;
    remember("given", this.given);
    const fragment = withSettings(address, split(read(this.key("name", this.given))));
    const work = read(this.key("work", fragment));
    return withSettings(fragment, split(isFirst ? work : answersIn(work)));
  }

  enter(fragment: string, isTyped: boolean): string {
    // A host names its student afresh on each visit, and the next may be somebody else.
    write(this.key("name", this.given), isTyped ? `student=${split(fragment).student}` : "");
    return withSettings(fragment, split(answersIn(read(this.key("work", fragment)))));
  }

  keep(fragment: string): void {
    const { student, step = summaryStep } = split(fragment);
    if (student) write(this.key("work", fragment), withSettings(answersIn(fragment), { step }));
  }

  /** It holds any answers in the given address, so that a hand-in link shows its own. */
  private key(kind: string, fragment: string): string {
    const settings = new URLSearchParams(fragment);
    const [homework, student] = [settings.get("homework")?.split(",").sort(), foldedName(settings.get("student"))];
    return ["andersonlab", kind, location.pathname, homework, student, answersIn(this.given)].join(":");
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

const notKept: KeptWork = { resume: (address) => address, enter: (fragment) => fragment, keep() {} };

/** A frame shares its history with its host, and a course keeps the work itself. */
export const hasOwnHistory = () => !hasHost && !document.documentElement.hasAttribute("data-in-course");

export const keptWork = (): KeptWork =>
  hasOwnHistory() ? new InHistory() : hasHost && isEmbedded() ? new InEmbed() : notKept;
