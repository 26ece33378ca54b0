// Chromium's flags for the tests, which open hundreds of short-lived pages. The benchmarks do without them.

/** Chromium heeds only the last --disable-features, so this repeats those of the pinned Playwright that apply to it. */
const disabledByPlaywright = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "TcpPortRandomizationWin",
  "ThirdPartyStoragePartitioning",
];

/** Even a headless window loads its address bar's menus, as two web pages that cost as much as the explorer. */
const addressBarMenus = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

/** A process that is started for a context's next page is wasted, since few have one. */
const spareProcess = "SpareRendererForSitePerProcess";

export const quickFlags = [
  `--disable-features=${[...disabledByPlaywright, ...addressBarMenus, spareProcess]}`,
  // Most pages are closed before optimising their wasm would pay, so only the hottest functions get that.
  "--js-flags=--wasm-tiering-budget=200000000",
];

/** For a file whose tests never look at the canvas, which takes seconds to start in software. Figures are then in SVG. */
export const withoutWebGL = "--disable-3d-apis";
