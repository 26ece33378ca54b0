// Shows a model's view in the markup. Go's model.View says what each attribute means.
import type { FigureTable, Message, ModelCaption, ModelDrawing, ModelPicture, ModelView } from "../core/calls.ts";
import { isEmbedded } from "../shell/display.ts";
import { debounce, find, findAll, scrollingTable, setAttribute, setText, whenChanged } from "../shell/dom.ts";
import { clearError, render, showError } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { Drawing, type Room, roomIn } from "./drawing.ts";
import type { HandleLayer, Plot } from "./handle.ts";
import { WorkBar } from "./job.ts";

export interface Source {
  edit(changes: Changes): void;
  draw(drawing: ModelDrawing): ModelPicture;
  tables(name: string): FigureTable[];
  handles(plot: Plot): HandleLayer;
}

export class View {
  private readonly bar: WorkBar | undefined;
  private readonly marked = new Map<string, (readonly [HTMLElement, string])[]>();
  private readonly drawings = new Map<string, Drawing>();
  private error = "[]";
  private announcement = "";
  /** Waits for a pause, so that a drag is announced once. A guest speaks when spoken to. */
  private readonly announce = debounce(700, () => {
    const region = this.root.querySelector("#announcement");
    if (region && (!isEmbedded() || document.hasFocus())) setText(region, this.announcement);
  });

  constructor(
    private readonly root: HTMLElement,
    private readonly source: Source,
  ) {
    const bar = root.querySelector<HTMLElement>("#work");
    this.bar = bar ? new WorkBar(bar) : undefined;
    for (const [box] of this.all("tables")) box.closest("details")?.addEventListener("toggle", () => this.showTables());
  }

  /** The elements with an attribute such as data-text, each with its value. */
  private all(attribute: string) {
    const found =
      this.marked.get(attribute) ??
      findAll(`[data-${attribute}]`, this.root).map((element) => [element, element.dataset[attribute] ?? ""] as const);
    this.marked.set(attribute, found);
    return found;
  }

  /** The reader has changed something, so an error that was not the model's is over. */
  beginAfresh(): void {
    this.bar?.holdBack();
    if (this.error === "[]") clearError();
  }

  /** What a view leaves out stays as it is. The fields follow once it is known which are there. */
  show(view: ModelView, showFields: () => void): void {
    const { texts, shown, messages = {}, awaited = [], figures } = view;
    const focused = document.activeElement;
    const isAwaited = (element: HTMLElement, name: string) => element.classList.toggle("stale", awaited.includes(name));
    for (const [element, name] of this.all("text")) {
      if (texts?.[name] !== undefined && !isAwaited(element, name)) setText(element, texts[name]);
    }
    for (const [element, name] of this.all("when")) {
      if (shown?.[name] !== undefined && !isAwaited(element, name)) element.hidden = !shown[name];
    }
    showFields();
    for (const [box, name] of this.all("messages")) {
      const list = messages[name];
      const tag = box.matches("ul") ? "li" : "p";
      if (list) whenChanged(box, list, () => list.map((message) => render(tag, message, this.source.edit)));
    }
    this.showError(messages.error ?? []);
    if (!figures && !shown) return; // the explorer's frames have no more, and come too often to look further

    this.bar?.show(view.progress);
    this.showTables();
    const present = this.all("figure").filter(([figure, name]) => !isAwaited(figure, name));
    for (const [figure, name] of present) showCaption(figure, figures?.[name]);
    // Only now are their sizes settled. All are measured before any is drawn, so that one layout serves.
    const measured = present.map(([figure, name]) => [figure, name, roomIn(find(".plot", figure))] as const);
    for (const [figure, name, room] of measured) this.drawFigure(figure, name, figures?.[name], room);
    if (view.announcement && view.announcement !== this.announcement) this.announce();
    this.announcement = view.announcement ?? this.announcement;
    if (focused instanceof HTMLElement && focused !== document.body) rescueFocus(focused);
  }

  private showError(errors: Message[]): void {
    const before = this.error;
    this.error = JSON.stringify(errors);
    if (this.error === before) return;
    const [error] = errors;
    clearError();
    if (!error) return;
    const buttons = findAll("button", render("p", error, this.source.edit));
    for (const button of buttons) button.removeAttribute("aria-describedby"); // the alert has just said it
    showError(error.text, ...buttons);
  }

  showTables(): void {
    for (const [box, name] of this.all("tables")) {
      const tables = box.closest("details:not([open])") ? [] : this.source.tables(name);
      whenChanged(box, tables, () => tables.map(scrollingTable));
    }
  }

  private drawFigure(figure: HTMLElement, name: string, caption: ModelCaption | undefined, room: Room): void {
    if (!caption) return;
    const drawing = this.drawings.get(name) ?? new Drawing(find(".plot", figure), name, this.source);
    this.drawings.set(name, drawing);
    setAttribute(drawing.svg, "aria-label", caption.description);
    drawing.show(`${caption.edition} ${caption.step}`, room);
  }
}

function showCaption(figure: HTMLElement, caption: ModelCaption | undefined): void {
  figure.classList.toggle("unused", !caption);
  if (!caption?.title) return;
  setText(find("figcaption :is(h2, h3)", figure), caption.title);
  setText(find(".remark", figure), caption.remark);
}

/** A control that has just gone hands the focus to the element that its data-then names, or else to the page. */
function rescueFocus(control: HTMLElement): void {
  if (control.isConnected && !control.closest("[hidden]")) return;
  const heirs = findAll(control.dataset.then ?? "#main");
  (heirs.find((heir) => !heir.closest("[hidden]")) ?? find("#main")).focus({ preventScroll: true });
}
