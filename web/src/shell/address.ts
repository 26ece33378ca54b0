// The page's address. Settings live in its fragment.

/** The offline copy holds several pages in one file, and names the current one in the fragment. */
export const isOffline = () => document.getElementById("asset:core.wasm.gz") !== null;

/** Whether the address works on this computer only. */
export const isLocal = () =>
  location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export const pageName = () => document.documentElement.dataset.page ?? "index";

export const currentFragment = () => location.hash.slice(1);

/** A fragment with no "=", such as a skip link's, is not settings. */
export const isSettings = (fragment: string) => fragment === "" || fragment.includes("=");

/** The absolute link to a page of the site, such as "index", with the given settings. */
export function pageUrl(page: string, fragment: string): string {
  const here = location.href.replace(/#.*/, "");
  const base = isOffline() || page === pageName() ? here : new URL(`${page}.html`, document.baseURI).href;
  const settings = isOffline() ? withSettings(fragment, { page }) : fragment;
  return settings ? `${base}#${settings}` : base;
}

/** Replaces settings in a fragment, and removes those whose new value is empty. */
export function withSettings(fragment: string, changes: Record<string, string>): string {
  const kept = fragment.split("&").filter((pair) => pair && !Object.hasOwn(changes, pair.split("=")[0] ?? ""));
  const added = Object.entries(changes).flatMap(([key, value]) => (value ? [`${key}=${value}`] : []));
  return [...kept, ...added].join("&");
}

/** Writes the settings to the address bar, without adding to the history. */
export function replaceFragment(fragment: string): void {
  const settings = isOffline() ? withSettings(fragment, { page: pageName() }) : fragment;
  if (settings === currentFragment()) return;
  try {
    history.replaceState(history.state, "", settings ? `#${settings}` : location.pathname + location.search);
  } catch {
    // Some sandboxes forbid it. Links are built from the settings, so nothing is lost.
  }
}

/** Adds an entry to the history, which remembers all that this one does. */
export function pushFragment(fragment: string): void {
  const url = pageUrl(pageName(), fragment);
  if (url !== location.href) history.pushState(history.state, "", url);
}

/** Keeps a text with this entry of the history, where it outlasts a reload but is in no link. */
export function remember(key: string, text: string): void {
  try {
    if (recall(key) !== text) history.replaceState({ ...history.state, [key]: text }, "");
  } catch {
    // Some sandboxes forbid it.
  }
}

export const recall = (key: string): string | undefined => history.state?.[key];
