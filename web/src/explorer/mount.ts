// Brings web/partials/explorer.html to life.
import type { Core } from "../core/core.ts";
import { connectControls, connectWidest } from "./controls.ts";
import { Explorer } from "./explorer.ts";
import { connectPrinting } from "./export.ts";
import { connectLists, connectMethod, connectPresets } from "./method.ts";
import { connectNumbers } from "./numbers.ts";
import { Player } from "./player.ts";
import { connectReadouts } from "./readouts.ts";
import { anchorPanelsUnderPointer } from "./scroll-anchor.ts";
import { connectSearch } from "./search.ts";
import { connectSymbols } from "./symbols.ts";

export function mountExplorer(core: Core): { explorer: Explorer; player: Player } {
  const explorer = new Explorer(core);
  for (const connect of [
    connectControls,
    connectReadouts,
    connectWidest,
    connectMethod,
    connectPresets,
    connectLists,
    connectSearch,
    connectNumbers,
    connectPrinting,
  ]) {
    connect(explorer);
  }
  connectSymbols();
  anchorPanelsUnderPointer();
  return { explorer, player: new Player(explorer) };
}
