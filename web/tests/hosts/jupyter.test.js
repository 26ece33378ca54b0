import { test } from "node:test";
import { useLab } from "../support/lab.js";
import { assertEmbedded, snippetFor } from "./figure.js";
import { project } from "./platforms.js";

const lab = useLab();

test("a Jupyter notebook, run and exported, shows the figure", async (t) => {
  const source = await snippetFor(lab, "jupyter", "lab/");
  const cell = { id: "figure", cell_type: "code", source, metadata: {}, outputs: [], execution_count: null };
  const course = project(t, {
    "notes.ipynb": JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] }),
  });
  course.addSite("lab");
  await course.run("jupyter nbconvert --execute --to html notes.ipynb");
  await assertEmbedded(lab, `${await course.publish(".")}notes.html`, ".jp-OutputArea-output");
});
