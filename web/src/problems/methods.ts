// The tick boxes and the field of depths, which together edit the `methods` setting.
import { find, findAll } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";
import { refuse } from "./faults.ts";

/** The control that a key belongs to: aa5 to "aa", restart5 to "restart". */
const familyOf = (key: string) => key.replace(/\d+$/, "");

export class Methods {
  private readonly boxes = findAll<HTMLInputElement>("#methods [type=checkbox]");
  private readonly depths = find<HTMLInputElement>("#depths");
  private readonly order = findAll("#methods [data-family]").map((control) => control.dataset.family);
  private setting: string | undefined;
  private keys: string[] = [];
  /** What ticking Restarted brings back. */
  private restarts = ["restart5"];

  constructor(private readonly apply: (changes: Changes) => void) {
    for (const box of this.boxes) {
      box.onchange = () =>
        this.replace(box.value, !box.checked ? [] : box.value === "restart" ? this.restarts : [box.value]);
    }
    this.depths.onchange = () => {
      const depths = this.depths.value.split(/[\s,;]+/).filter(Boolean);
      const bad = depths.find((depth) => !/^[1-9]\d*$/.test(depth));
      if (bad === undefined) this.setDepths(depths.map(Number));
      refuse("methods", bad === undefined ? "" : `“${bad}” is not a depth. Give whole numbers from 1, such as 1, 5`);
    };
  }

  addDepth(depth: number): void {
    this.setDepths([...this.chosenDepths(), depth].sort((a, b) => a - b));
  }

  private chosenDepths(): number[] {
    return this.family("aa").map((key) => Number(key.slice(2)));
  }

  /** Restarted AA keeps to the deepest window, unless a link has given it a depth of its own. */
  private setDepths(depths: number[]): void {
    const [before, after] = [this.chosenDepths(), depths].map((list) => `restart${Math.max(...list)}`);
    if (after && depths.length > 0 && this.restarts.join() === before) {
      this.keys = this.keys.map((key) => (key === before ? after : key));
      this.restarts = [after];
    }
    this.replace(
      "aa",
      depths.map((depth) => `aa${depth}`),
    );
  }

  show(setting: string): void {
    if (setting === this.setting) return;
    this.setting = setting;
    this.keys = setting
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    for (const box of this.boxes) box.checked = this.family(box.value).length > 0;
    this.depths.value = this.family("aa")
      .map((key) => key.slice(2))
      .join(", ");
    if (this.family("restart").length > 0) this.restarts = this.family("restart");
  }

  private family(name: string): string[] {
    return this.keys.filter((key) => familyOf(key) === name);
  }

  /** Changes one family's keys, and leaves the others as the link gave them. */
  private replace(family: string, members: string[]): void {
    const keys = this.keys.filter((key) => familyOf(key) !== family);
    const next = keys.findIndex((key) => this.order.indexOf(familyOf(key)) > this.order.indexOf(family));
    keys.splice(next < 0 ? keys.length : next, 0, ...members);
    this.setting = undefined;
    // An empty setting would bring every method back.
    this.apply({ methods: [...new Set(keys)].join() || "plain" });
  }
}
