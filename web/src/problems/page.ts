// The page on which a reader races AA on a real problem, or on their own.
import type { ProblemsState, SettingsProblem } from "../core/calls.ts";
import type { Core } from "../core/core.ts";
import { recall, remember } from "../shell/address.ts";
import { isEmbedded } from "../shell/display.ts";
import { find, findAll } from "../shell/dom.ts";
import type { Exports, Figure } from "../shell/figure.ts";
import { Fitting } from "../shell/fitting.ts";
import { showProblems } from "../shell/notices.ts";
import type { Changes } from "../shell/settings.ts";
import { changed } from "../shell/shell.ts";
import { exportsOf, picture } from "./exports.ts";
import { showFault } from "./faults.ts";
import { Fields } from "./fields.ts";
import { Figures } from "./figures.ts";
import { Formulas } from "./formulas.ts";
import { enableMatrices } from "./matrices.ts";
import { Methods } from "./methods.ts";
import { Steps } from "./steps.ts";
import { forgetWords, showNumbers, showWords } from "./words.ts";
import { Work } from "./work.ts";

export class Problems implements Figure {
  private readonly apply = (changes: Changes) => this.change(changes);
  private readonly fields = new Fields(this.apply);
  private readonly methods = new Methods(this.apply);
  private readonly steps = new Steps((k) => this.change({ k: String(k) }));
  private readonly fitting = new Fitting({
    first: find("#choice"),
    panels: {
      picture: { title: "Answer", companions: "#steps, #answer" },
      race: { title: "Race", companions: "#methods" },
      depth: { title: "Depth", companions: "#answer" },
      spectrum: { title: "Theory" },
    },
    rest: {
      Problem: "#choice, .telling, :is([data-problem=formulas], [data-problem=matrix]) #options",
      Methods: "#methods",
    },
  });
  private readonly formulas: Formulas;
  private readonly figures: Figures;
  private readonly work: Work;
  private shown!: ProblemsState; // the shell opens the address's settings before anything else
  private hasRaced = false;

  constructor(private readonly core: Core) {
    const catalog = core.call("problems.catalog", {});
    this.work = new Work(core, () => this.draw());
    this.formulas = new Formulas(catalog.functions, this.apply);
    this.figures = new Figures(core, (drag) => {
      core.call("problems.drag", drag);
      this.follow([]);
    });
    enableMatrices(catalog, (file, bytes) => {
      core.call("problems.give", file, { bytes });
      this.follow([]);
    });
    if (isEmbedded()) find("#race .aside").tabIndex = 0; // it scrolls in a small frame
    find("#choice").onchange = ({ target }) => this.choose((target as HTMLInputElement).value);
    const offer = find<HTMLButtonElement>("#try-depth");
    offer.onclick = () => {
      find("#depths").focus({ preventScroll: true }); // the button is about to go
      this.methods.addDepth(Number(offer.value));
    };
    find("#numbers").ontoggle = () => showNumbers(core);
    for (const group of findAll<HTMLFieldSetElement>("main fieldset")) group.disabled = false;
  }

  open(fragment: string): void {
    this.steps.pause();
    this.follow(this.core.call("problems.open", fragment));
  }

  change(changes: Changes): void {
    const problems = this.core.call("problems.change", changes);
    this.follow(problems, Object.keys(changes).join() === "k");
  }

  state() {
    const { fragment, settings, values } = this.core.call("problems.state", {});
    return values ? { fragment, settings, values } : { fragment, settings };
  }

  svg(changes: Changes): string {
    return picture(this.core, changes);
  }

  exports(): Exports {
    return { ...exportsOf(this.core), isFinished: this.work.isIdle, pause: () => this.steps.pause() };
  }

  sharingCaveat(): string {
    return this.core.call("problems.state", {}).caveat;
  }

  holdsOwnData(): boolean {
    return this.shown.kind === "matrix";
  }

  preferredHeight(): number {
    return this.fitting.naturalHeight();
  }

  private choose(kind: string): void {
    this.steps.pause();
    // The address holds only the problem on show, so what was typed for the others is kept beside it.
    const { kind: left, settings } = this.shown;
    remember(`x0 ${left}`, String(settings.x0 ?? ""));
    if (left === "formulas") remember("map", this.formulas.text());
    this.change({
      ...(kind === "formulas" ? { problem: "", map: this.formulas.text() } : { problem: kind }),
      x0: recall(`x0 ${kind}`) ?? "",
      k: "",
    });
  }

  /** Brings the controls into line with the core's settings, and works on what they ask for. */
  private follow(problems: SettingsProblem[], onlyStep = false): void {
    const before: ProblemsState | undefined = this.shown;
    this.shown = this.core.call("problems.state", {});
    const { kind, settings } = this.shown;
    showProblems(problems);
    if (kind !== before?.kind) showKind(kind);
    this.fields.show(settings);
    this.methods.show(String(settings.methods));
    this.formulas.show(kind === "formulas" ? String(settings.map) : undefined);
    if (onlyStep && !this.core.call("problems.work", 0).working) this.draw(true);
    else this.work.begin(!onlyStep);
    changed();
  }

  private draw(onlyStep = false): void {
    const view = this.core.call("problems.view", {});
    this.steps.show(view.step, view.last, new URLSearchParams(this.shown.fragment).has("k"));
    showFault(view.fault, this.shown.settings, view.isStandIn);
    showWords(view);
    this.figures.show(view, onlyStep);
    if (!view.working) showNumbers(this.core);
    if (view.raced && !this.hasRaced) changed(); // a host may now have the results
    this.hasRaced = view.raced;
  }
}

function showKind(kind: string): void {
  find("main").dataset.problem = kind;
  for (const radio of findAll<HTMLInputElement>("#choice input")) radio.checked = radio.value === kind;
  for (const part of findAll("[data-kind]")) part.hidden = part.dataset.kind !== kind;
  forgetWords();
}
