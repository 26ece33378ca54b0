// The homework that a course sets, in launch data that a lecturer has typed.
import { challengeNames } from "../tour/lesson.ts";

/** The challenges that some launch data names, which are none for the whole tour. It throws if it cannot be read. */
export function homeworkIn(launchData: string): string[] {
  if (!launchData.trim()) return [];
  const list = launchData.toLowerCase().match(/(?:^|[\s?#&])homework\s*[=:]([^&]*)/)?.[1];
  if (list === undefined) throw new Error(`“${launchData.trim()}” should be like homework=crawl,mix`);
  const names = list.split(/[\s,;"']+/).filter((name) => name && name !== "none");
  const unknown = names.find((name) => !challengeNames.includes(name));
  if (unknown) throw new Error(`“${unknown}” is not one of ${challengeNames.join(", ")}`);
  return challengeNames.filter((name) => names.includes(name));
}
