// Keeps an embedded homework through a reload of its host, which puts the frame back at its first address.
import { currentFragment, replaceFragment, withSettings } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, setText } from "../shell/dom.ts";
import { hasHost } from "../shell/host.ts";
import { summaryStep } from "./lesson.ts";
import { lasting, setsHomework, split } from "./links.ts";
import { onProgress } from "./progress.ts";

/** The storage is the tab's own, so the next student at a shared computer starts afresh. */
export function keepHomework(): void {
  if (!hasHost || !isEmbedded() || !setsHomework(currentFragment())) return;
  const key = `andersonlab:${location.pathname}#${currentFragment()}`;
  const withStorage = (use: (storage: Storage) => void) => {
    try {
      use(sessionStorage);
      setText(find("#keeping"), "This frame forgets your work when you close the tab.");
    } catch {
      setText(find("#keeping"), "This frame forgets your work when you reload or leave the page.");
    }
  };
  withStorage((storage) => replaceFragment(withSettings(currentFragment(), split(storage.getItem(key) ?? ""))));
  onProgress(({ fragment }) => {
    const work = withSettings(lasting(fragment), { step: split(fragment).step ?? summaryStep });
    withStorage((storage) => storage.setItem(key, work));
  });
}
