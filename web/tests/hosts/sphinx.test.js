import { test } from "node:test";
import { useLab } from "../support/lab.js";
import { assertEmbedded, snippetFor } from "./figure.js";
import { project } from "./platforms.js";

const lab = useLab();

test("Sphinx shows the figure, from reStructuredText and from MyST Markdown", async (t) => {
  const setting = 'html_static_path = ["_static"]';
  const snippet = (host) => snippetFor(lab, host, "_static/lab/", setting);
  const course = project(t, {
    "conf.py": `extensions = ["myst_parser"]\n${setting}\n`,
    "index.rst": `Course\n======\n\n${await snippet("sphinx")}\n\n.. toctree::\n\n   notes\n`,
    "notes.md": `# Notes\n\n${await snippet("sphinx-myst")}\n`,
  });
  course.addSite("_static/lab");
  await course.run("sphinx-build --fail-on-warning . _build");
  const url = await course.publish("_build");
  for (const page of ["index.html", "notes.html"]) await assertEmbedded(lab, url + page, ".body");
});
