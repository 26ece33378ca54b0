// Pages, from web/pages/NAME.html, web/styles/NAME.css and web/src/NAME/main.ts.
import { readFileSync } from "node:fs";
import temml from "temml";
import { bundle } from "./bundle.ts";

export type Slots = Record<string, string>;

export interface Page {
  name: string;
  title: string;
  description: string;
  body: string;
  style: string;
  script: string;
}

/** Fills `{{slot}}`, `{{> partial}}`, and TeX between \( \) or \[ \]. */
function expand(template: string, slots: Slots): string {
  const math = (tex: string, displayMode: boolean) => temml.renderToString(tex, { displayMode, throwOnError: true });
  return template
    .replace(/\\\((.+?)\\\)([.,:;)]*)/gs, (_, tex, stop) => `<span class="formula">${math(tex, false)}${stop}</span>`)
    .replace(/\\\[(.+?)\\\]/gs, (_, tex) => math(tex, true))
    .replace(/\{\{(> )?(.+?)\}\}/g, (_, partial, name) => {
      if (partial) return expand(readFileSync(`web/partials/${name}.html`, "utf8"), slots);
      const value = slots[name];
      if (value === undefined) throw new Error(`no value for {{${name}}}`);
      return value;
    });
}

export async function buildPage(name: string, slots: Slots, assetUrls: Record<string, string>): Promise<Page> {
  const source = readFileSync(`web/pages/${name}.html`, "utf8");
  const heading = source.match(/^<!--\s*title: (.+)\s+description: (.+)\s*-->/);
  if (!heading?.[1] || !heading[2]) throw new Error(`${name}.html must open with its title and description`);
  return {
    name,
    title: heading[1],
    description: heading[2],
    body: expand(source.slice(heading[0].length), { ...slots, page: name })
      .replace(`<a href="${name}.html" data-tab`, '$& aria-current="page"')
      .replace(/<(var|math|code|output|textarea)\b/g, '$& translate="no"'), // a browser's translation must leave symbols alone
    style: slots.palette + (await bundle(`web/styles/${name}.css`)),
    script: await bundle(`web/src/${name}/main.ts`, assetUrls),
  };
}

/** The style is inline, so that the first picture takes one request. */
export async function renderDocument(page: Omit<Page, "script">, scripts: string): Promise<string> {
  const early = await bundle("web/src/shell/early.ts");
  return expand("{{> document}}", {
    ...page,
    head: `<style>${page.style}</style>\n<script>${early}</script>`,
    body: page.body + scripts,
  });
}
