// Brings web/partials/explorer.html to life.
import type { Core } from "../core/core.ts";
import { Explorer } from "./explorer.ts";
import { connectMethod } from "./method.ts";
import { connectPrinting } from "./printing.ts";
import { connectReadouts } from "./readouts.ts";
import { anchorPanelsUnderPointer } from "./scroll-anchor.ts";
import { connectSymbols } from "./symbols.ts";
import { connectWidest } from "./widest.ts";

export function mountExplorer(core: Core): Explorer {
  const explorer = new Explorer(core);
  for (const connect of [connectReadouts, connectWidest, connectMethod, connectPrinting]) connect(explorer);
  connectSymbols();
  anchorPanelsUnderPointer();
  return explorer;
}
