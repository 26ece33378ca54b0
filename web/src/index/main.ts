// The geometry page.
import type { Explorer } from "../explorer/explorer.ts";
import { mountExplorer } from "../explorer/mount.ts";
import { find, findAll } from "../shell/dom.ts";
import { start } from "../shell/shell.ts";

/** The Explore disclosure is a view of the `panels` setting, so that a link opens as it was left. */
function connectExplore(explorer: Explorer): void {
  const explore = find<HTMLDetailsElement>("#explore");
  const main = findAll(".stage [data-panel]:not(#explore ~ *)");
  const extra = findAll("#explore ~ [data-panel]");
  const showAll = find("#explore-all");
  const showsExtra = () => extra.some((panel) => !panel.hidden);
  const apply = () => {
    const shown = [...main.filter((panel) => !panel.hidden), ...(explore.open ? extra : [])];
    explorer.change({ panels: shown.map((panel) => panel.dataset.panel).join() || "none" });
  };
  const follow = () => explore.open === showsExtra() || apply();
  explore.addEventListener("toggle", follow);
  showAll.onclick = () => {
    find("summary", explore).focus(); // the button is about to go
    apply();
  };
  const watcher = new MutationObserver(() => {
    explore.open = showsExtra();
    showAll.hidden = extra.every((panel) => !panel.hidden); // a preset or a link may call up only some
  });
  for (const panel of extra) watcher.observe(panel, { attributeFilter: ["hidden"] });
  queueMicrotask(() => explore.open && follow()); // it may have been opened while the core loaded
}

void start((core) => {
  const explorer = mountExplorer(core);
  connectExplore(explorer);
  return explorer;
});
