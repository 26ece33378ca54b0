// What every page does alike: load the core, follow the address, and talk to a host.
import { loadProgram } from "../core/assets.ts";
import { Core } from "../core/core.ts";
import { currentFragment, isSettings, pageName, pageUrl, remember, replaceFragment, withSettings } from "./address.ts";
import { forwardDeckKeys } from "./deck.ts";
import { isEmbedded } from "./display.ts";
import { debounce, find, findAll } from "./dom.ts";
import { enableExportDialog } from "./export-dialog.ts";
import type { Figure } from "./figure.ts";
import { hasHost, onHostChanges, postChange, postError, postHeight } from "./host.ts";
import { revise } from "./linking.ts";
import { linkToNewTab, messageOf, onError, retryButton, showError } from "./notices.ts";
import { enablePresenter } from "./presenter.ts";
import { hasSandboxedOrigin } from "./sandbox.ts";
import type { Changes } from "./settings.ts";
import { enableSharing, refreshPicturePreview } from "./share.ts";
import { commitTypingWithClicks } from "./typing.ts";
import { whenNearViewport } from "./visibility.ts";

let figure: Figure | undefined;
const earlyChanges: Changes[] = [];

function linkToFullPage(fragment: string): HTMLAnchorElement {
  const link = find<HTMLAnchorElement>("#full-page");
  link.href = pageUrl(pageName(), withSettings(fragment, { embed: "", controls: "", group: "" }));
  return link;
}

function writeAddress(): void {
  if (!figure) return;
  const { fragment, memory } = figure.state();
  replaceFragment(fragment);
  remember("memory", JSON.stringify(memory ?? {}));
  linkToFullPage(fragment);
}

// Chromium drops replaceState calls that come in a burst.
const updateAddress = debounce(200, () => {
  if (!figure) return;
  writeAddress();
  reportHeight(); // new content need not resize a page that fills its frame
  refreshPicturePreview(figure);
});

function reportHeight(): void {
  if (!hasHost || !isEmbedded() || !figure || innerWidth === 0) return;
  const height = figure.preferredHeight();
  if (height !== undefined) postHeight(height);
}

/** A page calls this when its settings or results have changed. It is cheap enough for every frame. */
export function changed(): void {
  updateAddress();
  if (!figure || !hasHost) return;
  const { settings, values, alone = false } = figure.state();
  revise(settings, alone);
  postChange(settings, values);
}

function update(action: (figure: Figure) => void): void {
  if (!figure) return;
  action(figure);
  reportHeight();
  changed();
}

function showLoadFailure(error: unknown, retry: () => void): void {
  const message = hasSandboxedOrigin()
    ? "This frame’s sandbox does not let the figure load."
    : location.protocol === "file:"
      ? "Browsers do not let this page load from a folder. Serve the folder, or open andersonlab-offline.html."
      : `The figure could not be downloaded (${messageOf(error)}).`;
  showError(message, retryButton(retry), ...(hasHost ? [linkToNewTab()] : []));
}

/** An error may quote the reader's own data, which no host may hear. */
function tellHostOfError(message: string): void {
  postError(
    figure?.state().private ? "Something went wrong with the reader’s own data. The frame says what." : message,
  );
}

async function loadCore(): Promise<Core> {
  for (;;) {
    try {
      // The page's own heap is small and nearly all garbage, so collect it less often.
      return await Core.start(await loadProgram("core"), { GOGC: "200" });
    } catch (error) {
      document.documentElement.dataset.core = "failed";
      await new Promise<void>((retry) => showLoadFailure(error, retry));
      delete document.documentElement.dataset.core;
    }
  }
}

/** Loads the core when the page nears the viewport, makes the figure, and opens the address's settings in it. */
export async function start(makeFigure: (core: Core) => Figure): Promise<void> {
  const settingsInAddress = () => (isSettings(currentFragment()) ? currentFragment() : "");
  linkToFullPage(settingsInAddress());
  onError(tellHostOfError);
  forwardDeckKeys();
  commitTypingWithClicks();
  find(".skip").onclick = (event) => {
    event.preventDefault(); // a new entry in the history would remember nothing of this one
    find("#main").focus();
  };
  onHostChanges((changes) => {
    if (Object.keys(changes).length === 0) changed();
    else if (figure) update((f) => f.change(changes));
    else earlyChanges.push(changes);
  });

  await whenNearViewport();
  const made = makeFigure(await loadCore());
  for (const control of findAll<HTMLButtonElement>("main :disabled")) control.disabled = false;
  made.open(settingsInAddress());
  figure = made;
  update((f) => {
    for (const changes of earlyChanges) f.change(changes);
  });
  document.documentElement.dataset.core = "ready";

  addEventListener("hashchange", ({ newURL }) => {
    const fragment = new URL(newURL).hash.slice(1); // a late updateAddress may have overwritten the address
    if (isSettings(fragment)) update((f) => f.open(fragment));
    else updateAddress();
  });
  // A link may lead away, and Back must then find the latest settings.
  addEventListener("click", ({ target }) => (target as Element).closest("a") && writeAddress(), { capture: true });
  new ResizeObserver(reportHeight).observe(document.body);
  enableSharing(made);
  enableExportDialog(made);
  enablePresenter(made);
}
