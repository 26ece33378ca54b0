// What every page does alike: load the core, follow the address, and talk to a host.
import { loadProgram } from "../core/assets.ts";
import { Core } from "../core/core.ts";
import { currentFragment, isSettings, pageName, pageUrl, replaceFragment, withSettings } from "./address.ts";
import { forwardDeckKeys } from "./deck.ts";
import { applyDisplay, isEmbedded } from "./display.ts";
import { debounce, find } from "./dom.ts";
import { hasHost, onHostChanges, postChange, postError, postHeight } from "./host.ts";
import { linkToNewTab, messageOf, onError, retryButton, showError } from "./notices.ts";
import { hasSandboxedOrigin } from "./sandbox.ts";
import type { Changes, Settings } from "./settings.ts";
import { enableSharing } from "./share.ts";
import { whenNearViewport } from "./visibility.ts";

export interface FigureState {
  fragment: string;
  settings: Settings;
  /** The results that a host may read, never the reader's own data. Absent until they are ready. */
  values?: object | undefined;
}

/** A page's content, as the shell sees it. */
export interface Figure {
  /** Replaces all the settings by those of a fragment. `state` must reflect them on return. */
  open(fragment: string): void;
  /** Changes some settings, likewise. */
  change(changes: Changes): void;
  state(): FigureState;
  /** What is on screen as a standalone SVG, for hosts that allow no iframe. */
  svg(changes: Changes): string;
  /** Why a link would not show what is on screen, if it would not. */
  sharingCaveat?(): string;
  /** What the Embed dialog's choices would not lead a lecturer to expect. */
  embeddingNote?(withPicture: boolean): string;
  /** The settings that are the reader's own, and so stay out of an embed for others. */
  readersOwn?: string[];
  /** Whether the reader has given it a table or a matrix. */
  holdsOwnData?(): boolean;
  /** The height that suits an embed at its present width, whatever its present height. None while it is empty. */
  preferredHeight(): number | undefined;
}

let figure: Figure | undefined;
const earlyChanges: Changes[] = [];

function linkToFullPage(fragment: string): HTMLAnchorElement {
  const link = find<HTMLAnchorElement>("#full-page");
  link.href = pageUrl(pageName(), withSettings(fragment, { embed: "", controls: "" }));
  return link;
}

// Chromium drops replaceState calls that come in a burst.
const updateAddress = debounce(200, () => {
  if (!figure) return;
  const { fragment } = figure.state();
  replaceFragment(fragment);
  linkToFullPage(fragment);
  reportHeight(); // new content need not resize a page that fills its frame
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
  const { settings, values } = figure.state();
  postChange(settings, values);
}

function update(action: (figure: Figure) => void): void {
  if (!figure) return;
  action(figure);
  applyDisplay(figure.state().settings);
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
    figure?.holdsOwnData?.() ? "Something went wrong with the reader’s own data. The frame says what." : message,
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
  onHostChanges((changes) => {
    if (Object.keys(changes).length === 0) changed();
    else if (figure) update((f) => f.change(changes));
    else earlyChanges.push(changes);
  });

  await whenNearViewport();
  const made = makeFigure(await loadCore());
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
  find("#full-page").addEventListener("click", () => linkToFullPage(made.state().fragment));
  new ResizeObserver(reportHeight).observe(document.body);
  enableSharing(made);
}
