// Embeds that follow each other, through their host or by sharing a `group`.
//
// Each state that an embed posts has a revision, which says when a reader made it. The later state wins, and
// keeps its revision as it spreads. So an echo changes nothing, and an embed that has just loaded gives way.
import { pageName } from "./address.ts";
import { type Changes, type Settings, textOf } from "./settings.ts";

/** These say how an embed looks, so they pass from one to another only if the host has edited them. */
const ownKeys = ["embed", "panels", "controls", "theme", "present", "painter", "group"];

/** A message that is older than this many milliseconds was kept by the host, and is no echo. */
const inTransit = 5000;

const author = Math.random().toString(36).slice(2);
/** Negative until a change is made, and greatest for the embed that loaded first. */
let madeAt = -(Date.now() + Math.random());
/** The shared settings that `madeAt` is for, once the first have been posted. */
let latest: string | undefined;
let hasPosted = false;
let present: Settings = {};
let isAlone = false;

const shared = <T>(settings: Record<string, T>) =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => !ownKeys.includes(key)));

/** Takes note of the figure's settings. */
export function revise(settings: Settings, standsAlone: boolean): void {
  const now = JSON.stringify(shared(settings));
  if (hasPosted && latest !== undefined && now !== latest) madeAt = Math.max(Date.now() + Math.random(), madeAt + 1);
  [latest, present, isAlone] = [now, settings, standsAlone];
}

/** Adds the revision to settings that are about to be posted, and gives them to the rest of the group. */
export function publish(settings: object): object {
  hasPosted = true;
  const looks = ownKeys.map((key) => encodeURIComponent(textOf(present[key])));
  const revised = { ...settings, revision: [madeAt, author, Date.now(), ...looks].join(" ") };
  for (const frame of present.group && !isAlone ? siblings() : []) {
    frame.postMessage({ type: "andersonlab:set", settings: revised, page: pageName() }, location.origin);
  }
  return revised;
}

export const isFromGroup = ({ source, data }: MessageEvent) =>
  Boolean(present.group) &&
  data?.settings?.group === present.group &&
  data.page === pageName() &&
  siblings().includes(source as Window);

/** The host's other frames of this site. */
function siblings(): Window[] {
  return Array.from({ length: parent.length }, (_, i) => parent[i] as Window).filter((frame) => {
    try {
      return frame !== window && frame.origin === location.origin;
    } catch {
      return false; // another site's
    }
  });
}

/** What to do with a message: follow a later state, ignore an echo, answer a newcomer, or obey the host. */
export function judge({ revision = "", ...changes }: Changes): ["follow" | "ignore" | "answer" | "obey", Changes] {
  const [made, by, sent, ...looks] = revision.split(" ");
  if (!sent || by === author) return ["obey", changes];
  for (const [i, key] of ownKeys.entries())
    if (encodeURIComponent(changes[key] ?? "") === looks[i] || changes[key] === "") delete changes[key];
  if (Date.now() - Number(sent) > inTransit) return ["obey", changes];
  if (isAlone || Number(made) === madeAt) return ["ignore", {}];
  if (Number(made) < madeAt) return [Number(made) < 0 ? "answer" : "ignore", {}];
  [madeAt, latest] = [Number(made), undefined];
  return ["follow", changes];
}
