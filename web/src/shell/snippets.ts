// What to paste into each kind of host. docs/hosts.md gives the reasons, and `make test-hosts` builds with them.

export interface Embed {
  url: string;
  title: string;
  width: number;
  height: number;
  /** The static picture's file, and the full page that it links to. */
  picture: { file: string; link: string };
}

export interface Host {
  name: string;
  /** Where the snippet goes. */
  hint: string;
  /** Where the site goes, and what else the host needs. Code is between backticks. */
  advice: string;
  snippet(embed: Embed): string;
  /** The format of the static picture that the snippet names, if it names one. */
  picture?: "svg" | "png";
  /** Set where the snippet has the picture alone. */
  isStatic?: true;
  /** Set where the host sizes the frame itself: as wide as its column, and this share of that high. */
  aspect?: number;
  /** Why a relative address will not do, if it will not. */
  needsFullAddress?: string;
}

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (c) => (c === "&" ? "&amp;" : `&#${c.charCodeAt(0)};`));

const frameStyle = 'style="border:0;max-width:100%"';

function iframe({ url, title, width, height }: Embed, source = "src", extra = ' loading="lazy"'): string {
  const size = `width="${width}" height="${height}" ${frameStyle}`;
  return `<iframe ${source}="${escapeHtml(url)}" title="${escapeHtml(title)}" ${size}${extra}></iframe>`;
}

const fenced = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\``;

/** Formats without scripts drop the raw HTML, and get the picture. It is a PNG, since LaTeX cannot read SVG. */
function quarto(embed: Embed): string {
  const { file, link } = embed.picture;
  return `${fenced("{=html}", iframe(embed, "src", ' loading="lazy" data-external="1"'))}

::: {.content-visible unless-format="html:js"}
![](${file}){width="100%" fig-alt="${escapeHtml(embed.title)}"}

[Open the live figure](<${link}>)
:::`;
}

/** IFrame would put keyword arguments after the fragment, so every setting is in the URL. */
function jupyter({ url, title, width, height }: Embed): string {
  const attributes = `title="${escapeHtml(title).replaceAll("'", "&#39;")}" ${frameStyle} loading="lazy"`;
  return `from IPython.display import IFrame
IFrame(${JSON.stringify(url)}, ${width}, ${height}, extras=['${attributes}'])`;
}

const sphinxAdvice =
  'Put the site in `_static/lab`, with `html_static_path = ["_static"]` in conf.py. From a page at the top, its address is `_static/lab/`.';

export const hosts = {
  html: {
    name: "A plain web page",
    hint: "Paste this into the page’s HTML.",
    advice:
      "If your host sandboxes its frames, this one needs `allow-scripts` and `allow-same-origin`, and `allow-downloads` to export.",
    snippet: iframe,
  },
  canvas: {
    name: "Canvas",
    hint: "In the page’s editor, choose Insert, then Embed, and paste this.",
    advice: "If your Canvas enforces a content security policy, an administrator must allow the site’s domain.",
    snippet: iframe,
    needsFullAddress: "Canvas would look for it among its own pages",
  },
  moodle: {
    name: "Moodle",
    hint: "In a Page or a Text and media area, open the source code and paste this.",
    advice: "Moodle strips iframes from the text that it cleans, such as a forum post. Use the static picture there.",
    snippet: iframe,
    needsFullAddress: "Moodle would look for it among its own pages",
  },
  quarto: {
    name: "Quarto",
    hint: "Paste this into the .qmd file. For a PDF, download the PNG and put it beside that file.",
    advice:
      'Put the site in `lab`, with `resources: ["lab/**"]` under `project` in _quarto.yml. From a page at the top, its address is `lab/`.',
    snippet: quarto,
    picture: "png",
    needsFullAddress: "a web page finds it, but the link in a PDF that has been downloaded does not",
  },
  reveal: {
    name: "reveal.js",
    hint: "Paste this inside a slide’s section. It loads as the slide comes near, and keeps its state.",
    advice: "With the site in `lab` beside the deck, its address is `lab/`. For Quarto’s slides, choose Quarto.",
    snippet: (embed) => iframe(embed, "data-src", " data-preload"),
  },
  myst: {
    name: "MyST (mystmd)",
    hint: "Paste this into the Markdown file. MyST makes it as wide as the column, and 60% as high.",
    advice:
      "After each build, copy the site to `_build/html/lab`. Its address is `/lab/`, after your base URL if you have one.",
    snippet: ({ url, title }) => `:::{iframe} ${url}\n:width: 100%\n:title: ${title}\n:::`,
    aspect: 0.6,
  },
  mkdocs: {
    name: "MkDocs",
    hint: "Paste this into the Markdown file, between blank lines.",
    advice:
      "Put the site in `docs/lab`. MkDocs does not rewrite paths in HTML, so its address is `../lab/` from notes.md, and `lab/` from index.md.",
    snippet: iframe,
  },
  sphinx: {
    name: "Sphinx (reStructuredText)",
    hint: "Paste this into the .rst file, between blank lines.",
    advice: sphinxAdvice,
    snippet: (embed) => `.. raw:: html\n\n   ${iframe(embed)}`,
  },
  "sphinx-myst": {
    name: "Sphinx (MyST Markdown)",
    hint: "Paste this into the Markdown file.",
    advice: sphinxAdvice,
    snippet: (embed) => fenced("{raw} html", iframe(embed)),
  },
  jupyter: {
    name: "A Jupyter notebook",
    hint: "Paste this into a code cell, and run it.",
    advice: "With the site in `lab` beside a notebook’s exported HTML, its address is `lab/`.",
    snippet: jupyter,
    needsFullAddress: "exported HTML finds it, but Jupyter’s own server sandboxes the files beside a notebook",
  },
  picture: {
    name: "A host without iframes (SVG)",
    hint: "Download the SVG, put it beside your page and paste this. The picture links to the live figure.",
    advice: "",
    snippet: ({ picture, title, width }) =>
      `<a href="${escapeHtml(picture.link)}"><img src="${picture.file}" alt="${escapeHtml(title)}" width="${width}" style="max-width:100%"></a>`,
    picture: "svg",
    isStatic: true,
  },
} satisfies Record<string, Host>;
