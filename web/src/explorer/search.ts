// Searches for the slowest start at each depth in a worker, while its panel is on show.
import { Cancelled, CoreWorker } from "../core/worker.ts";
import { debounce } from "../shell/dom.ts";
import { messageOf, showError } from "../shell/notices.ts";
import type { Explorer } from "./explorer.ts";

export function connectSearch(explorer: Explorer): void {
  const worker = new CoreWorker();
  let serial: number | undefined;
  let isBusy = false;

  // A drag asks for a new search in every frame, so wait for it to pause.
  const search = debounce(250, async () => {
    if (serial === undefined) return;
    isBusy = true;
    try {
      const { fragment } = explorer.state();
      await worker.call("explorer.search", { serial, fragment }, { onProgress: (found) => explorer.report(found) });
      isBusy = false;
    } catch (error) {
      if (!(error instanceof Cancelled)) showError(`The search for slow starts stopped: ${messageOf(error)}.`);
    }
  });

  explorer.onFrame((frame) => {
    if (frame.search === serial) return;
    serial = frame.search;
    if (isBusy) worker.cancel();
    isBusy = false;
    search();
  });
}
