// The files that Tyler's page exports.
import type { ExportFile, Origin } from "../shell/figure.ts";
import type { Engine } from "./engine.ts";
import type { Study } from "./study.ts";

/** Besides the settings, it has enough of the result to tell one table from another. */
export const originOf = ({ source, choices, view }: Study, part: string): Origin => ({
  stem: `tyler-${part}`,
  settings: JSON.stringify([source.name, choices.fragment, view?.plot, view?.heat]),
});

export function filesOf(study: Study, engine: Engine): ExportFile[] {
  const file = (name: string, title: string, extension: ExportFile["extension"]): ExportFile => ({
    ...originOf(study, name),
    name,
    title,
    extension,
    content: async () => (await engine.ask("tyler.export", { fragment: study.choices.fragment, kind: name })).bytes,
  });
  const local = study.view?.localExtension ?? "csv";
  const inOwnFormat = [
    file("aligned", "flags, lined up with your rows", local),
    file("local-shape", "the shape in your file’s format", local),
  ];
  return [
    file("rows", "distances and flags as CSV", "csv"),
    file("shape", "the shape as CSV", "csv"),
    file("result", "everything as JSON", "json"),
    ...(study.source.own ? inOwnFormat : []),
  ];
}
