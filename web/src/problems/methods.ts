// The tick boxes and the field of depths, which together edit the `methods` setting.
import { find, findAll } from "../shell/dom.ts";
import type { Changes } from "../shell/settings.ts";

const order = ["plain", "aa", "restart", "aafull", "gmres", "chebyshev", "momentum", "squarem"];

/** The control that a key belongs to: aa5 to "aa", restart5 to "restart". */
const familyOf = (key: string) => (order.includes(key) ? key : (/^(aa|restart)/.exec(key)?.[0] ?? key));

export class Methods {
  private readonly boxes = findAll<HTMLInputElement>("#methods [type=checkbox]");
  private readonly depths = find<HTMLInputElement>("#depths");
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
      this.replace(
        "aa",
        depths.map((depth) => `aa${depth}`),
      );
    };
  }

  show(setting: string): void {
    if (setting === this.setting) return;
    this.setting = setting;
    this.keys = setting.split(/[\s,]+/).filter(Boolean);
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
    const next = keys.findIndex((key) => order.indexOf(familyOf(key)) > order.indexOf(family));
    keys.splice(next < 0 ? keys.length : next, 0, ...members);
    this.setting = undefined;
    // An empty setting would bring every method back.
    this.apply({ methods: [...new Set(keys)].join() || "plain" });
  }
}
