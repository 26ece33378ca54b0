// The settings that every page has: embed, present, theme, panels and controls.
import { findAll } from "./dom.ts";
import type { Settings } from "./settings.ts";

const root = document.documentElement;

export const isEmbedded = () => root.hasAttribute("data-embed");

/** Whether the page must fill a box of fixed size: an embed's frame, or the presenter view. */
export const isFitted = () => root.hasAttribute("data-fitted");

/** CSS pixels to one of a figure's units. It is above 1 where the page's text is large. */
export const remScale = () => Number.parseFloat(getComputedStyle(root).fontSize) / 16;

/** Hides each `data-panel` and `data-control` element that the settings do not list. */
export function applyDisplay({ embed, present, theme, panels, controls }: Settings): void {
  root.toggleAttribute("data-embed", embed === 1);
  root.toggleAttribute("data-present", present === 1);
  root.toggleAttribute("data-fitted", embed === 1 || present === 1);
  root.dataset.theme = String(theme);
  for (const [kind, shown] of Object.entries({ panel: panels, control: controls })) {
    if (!Array.isArray(shown)) continue;
    for (const element of findAll(`[data-${kind}]`)) {
      element.hidden = !shown.some((name) => name === element.dataset[kind]);
    }
  }
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const isDark = () => root.dataset.theme === "dark" || (root.dataset.theme !== "light" && systemIsDark.matches);
