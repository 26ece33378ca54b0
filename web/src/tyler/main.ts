// The page for Tyler's estimator.
import type { JobOrder, TylerView } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { pageUrl } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find } from "../shell/dom.ts";
import { Fitting } from "../shell/fitting.ts";
import { start } from "../shell/shell.ts";
import { TylerFigures } from "./figures.ts";
import { OwnTables } from "./own-tables.ts";
import { TablePreview } from "./preview.ts";
import { fetchHosted, onOwnData } from "./sources.ts";

const fitting = new Fitting({
  first: find("#inputs"),
  panels: { scatter: { title: "Ellipses" }, race: { title: "Race" }, shape: { title: "Shape" } },
  rest: { Data: "#inputs, [data-control=table], #about, .takeaway" },
});

class Tyler extends TylerFigures {
  private readonly preview = new TablePreview((changes) => this.edit(changes));
  private readonly own = new OwnTables(this.checkSize.bind(this), (name) => this.act("tyler.unstored", name));
  /** By worker, the end of its latest export. */
  private readonly lastExports = new Map<number, Promise<unknown>>();

  constructor(core: Core) {
    super(core, "tyler");
    this.ask("tyler.recall", this.own.recall());
    onOwnData((name, file) => {
      this.fields.forgetTyping(); // it was meant for another table
      this.act("tyler.give", { input: this.own.add(file), name, fragment: "", moves: [] });
      if (!isEmbedded()) this.preview.open();
    });
  }

  private checkSize(bytes: number): void {
    this.ask("tyler.checkSize", bytes);
  }

  protected override input(name: string): Promise<Uint8Array> {
    if (name.startsWith("csv:")) return fetchHosted(name.slice(4), this.checkSize.bind(this));
    return name.startsWith("own:") ? this.own.read(name) : super.input(name);
  }

  /** A worker holds one file at a time, and says with each part of it how many are left. */
  protected override fileFrom(order: JobOrder): Promise<Blob> {
    const fetchParts = async () => {
      const parts: Blob[] = [];
      for (let next = order; ; next = { ...order, call: "tyler.filePart", json: "{}" }) {
        const { result, bytes } = await this.workers.run(next);
        parts.push(new Blob([bytes]));
        if (Number(result) === 0) return new Blob(parts);
      }
    };
    const file = this.lastExports.get(order.worker)?.then(fetchParts) ?? fetchParts();
    const ignore = () => {};
    this.lastExports.set(order.worker, file.then(ignore, ignore));
    return file;
  }

  protected override showAll(view: TylerView): void {
    const [results, link] = [find("#results"), find<HTMLAnchorElement>("#explore")];
    results.ariaBusy = String(view.solving);
    results.toggleAttribute("data-own", view.shown?.own ?? false);
    find(".figures").ariaBusy = String(view.spectrumPending);
    link.style.visibility = view.link ? "" : "hidden"; // it keeps its room, so that the figures hold still
    link.href = pageUrl("index", view.link);
    Object.assign(find("[name=k]"), { max: view.last, ariaValueText: view.texts?.step ?? "" });
    this.preview.show(view);
    this.own.keep(view.own, () => this.state().fragment);
    this.show(view);

    // A file can be dropped or pasted anywhere, far from the error's place. A guest does not scroll its host unasked.
    if (!this.shown?.solving || view.messages?.error?.[0]?.id !== "no-estimate") return;
    this.preview.open();
    if (this.state().private || !isEmbedded() || document.hasFocus())
      find("#error").scrollIntoView({ block: "nearest" });
  }

  override preferredHeight(): number | undefined {
    return this.shown?.shown?.result ? fitting.naturalHeight() : undefined;
  }
}

void start((core) => new Tyler(core));
