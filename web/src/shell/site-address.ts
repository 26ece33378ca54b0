// Links to a copy of the site at another address, such as a folder of a course's own project.
import { isOffline, pageName, withSettings } from "./address.ts";

const offlineFile = "andersonlab-offline.html";

export const isAbsolute = (address: string) => /^https?:\/\//i.test(address);

/** Why a typed address cannot be the site's, if it cannot. */
export function addressFault(address: string): string | undefined {
  if (isAbsolute(address)) {
    if (!isUrl(address)) return "names no server";
  } else if (/^([a-z][\w+.-]*:|([\w-]+\.)+(?!html?\b)[a-z]{2,}(\/|$))/i.test(address)) {
    return "must start with https:// or http://, or be a path such as ./lab/";
  }
  if (address.includes("\\")) return "must have / between its folders, not \\";
  if (/^[^#]*\?/.test(address)) return "cannot have a query, the part from ?";
}

function isUrl(address: string): boolean {
  try {
    return new URL(address).host !== "";
  } catch {
    return false;
  }
}

/** The link to this page at an address, which names the site's folder, one of its pages, or the offline file. */
export function linkAt(address: string, fragment: string): string {
  const path = address.replace(/#.*/, "").replace(/[ "<>`{}]/g, encodeURIComponent);
  const file = path.match(/[^/]*\.html?$/i)?.[0] ?? "";
  const folder = path.slice(0, path.length - file.length).replace(/[^/]$/, "$&/");
  if (isOffline() || file === offlineFile) {
    return `${folder}${file || offlineFile}#${withSettings(fragment, { page: pageName() })}`;
  }
  return `${folder}${pageName()}.html#${fragment}`;
}
