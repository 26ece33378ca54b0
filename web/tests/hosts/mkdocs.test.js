import { test } from "node:test";
import { useLab } from "../support/lab.js";
import { assertEmbedded, snippetFor } from "./figure.js";
import { project } from "./platforms.js";

const lab = useLab();

test("MkDocs shows the figure, on its first page and on another", async (t) => {
  const course = project(t, {
    "mkdocs.yml": "site_name: Course\ntheme: { name: mkdocs, highlightjs: false }\n",
    "docs/index.md": `# Course\n\n${await snippetFor(lab, "mkdocs", "lab/", "docs/lab")}\n`,
    "docs/notes.md": `# Notes\n\n${await snippetFor(lab, "mkdocs", "../lab/")}\n`,
  });
  course.addSite("docs/lab");
  await course.run("mkdocs build --strict");
  const url = await course.publish("site");
  for (const page of ["index.html", "notes/index.html"]) await assertEmbedded(lab, url + page, "[role=main]");
});
