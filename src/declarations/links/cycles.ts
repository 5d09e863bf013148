// Cycles of imports that `@Json` closes. A reader looks its types up when it first runs, so they do it no harm. But
// `extends` needs its base at once.
import type { Problem } from "../../problems.js";
import type { ClassModel, FileModel } from "../../read/model.js";
import { dottedName, unwrap } from "../../read/nodes.js";
import { importOf, lookup } from "../../read/scope.js";
import { moduleOf, traceName } from "../trace.js";
import { loadsOf, type Load } from "./loads.js";
import type { Sight } from "./sight.js";

interface Edge extends Load {
  from: FileModel;
  to: FileModel;
}

/** A class whose base is in another file. It is imported `through` that file or a barrel. */
interface Heir {
  model: ClassModel;
  baseName: string;
  baseFile: FileModel;
  through: FileModel;
}

type Graph = Map<FileModel, { edges: Edge[]; heirs: Heir[] }>;

function heirsIn(sight: Sight, file: FileModel): Heir[] {
  return [...file.classes.values()].flatMap((model) => {
    const { superClass } = model.site.node;
    const name = superClass && model.statement?.parent === file.root && dottedName(unwrap(superClass));
    const imported = name && importOf(lookup(model.site, name[0]!, "value"));
    const base =
      imported &&
      traceName((from, source) => moduleOf(sight.importedSource(from, source)), model, name, "value");
    if (!base) return [];
    return {
      model,
      baseName: base.name,
      baseFile: base.file,
      through: sight.importedSource(file, imported.source)!,
    };
  });
}

function graphFrom(sight: Sight, starts: FileModel[]): Graph {
  const graph: Graph = new Map();
  const waiting = new Set(starts);
  for (const from of waiting) {
    const edges = loadsOf(sight, from).flatMap((load) => {
      const to = sight.importedSource(from, load.source);
      return to ? { ...load, from, to } : [];
    });
    graph.set(from, { edges, heirs: heirsIn(sight, from) });
    for (const { to } of edges) waiting.add(to);
  }
  return graph;
}

/** Loads the entry as an engine would. Gives each class that is defined before its base, with the way to it. */
function tooEarly(graph: Graph, entry: FileModel, takes: (edge: Edge) => boolean): Map<Heir, Edge[]> {
  const found = new Map<Heir, Edge[]>();
  const [started, done] = [new Set<FileModel>(), new Set<FileModel>()];
  const way: Edge[] = [];
  const load = (file: FileModel): void => {
    started.add(file);
    const { edges = [], heirs = [] } = graph.get(file) ?? {};
    for (const edge of edges) {
      if (started.has(edge.to) || !takes(edge)) continue;
      way.push(edge);
      load(edge.to);
      way.pop();
    }
    for (const heir of heirs) if (!done.has(heir.baseFile)) found.set(heir, [...way]);
    done.add(file);
  };
  load(entry);
  return found;
}

/** Whether it fails depends on which file is loaded first, so these are warnings. */
export function findCycles(sight: Sight, files: FileModel[]): (Problem & { file: FileModel })[] {
  const suspects = files.filter(
    (file) => loadsOf(sight, file).some(({ isAdded }) => isAdded) && sight.mayImportItself(file),
  );
  const graph = graphFrom(sight, suspects);
  const heirs = [...graph.values()].flatMap((each) => each.heirs);
  const found = new Map<Edge, string>();
  const label = (file: FileModel): string => sight.factsOf(file).label;
  for (const entry of new Set(heirs.flatMap(({ baseFile, through }) => [baseFile, through]))) {
    const failures = tooEarly(graph, entry, () => true);
    const asWritten = failures.size > 0 ? tooEarly(graph, entry, ({ isAdded }) => !isAdded) : undefined;
    for (const [heir, way] of failures) {
      const added = way.find(({ isAdded, from }) => isAdded && suspects.includes(from));
      if (!added || asWritten!.has(heir) || found.has(added)) continue;
      const cycle = [entry, ...way.map(({ to }) => to), heir.through].map(label).join(" → ");
      found.set(
        added,
        `@Json loads "${added.source}" to read its types, which closes a cycle: ${cycle}. If ${label(entry)} is loaded first, ${heir.model.name} extends ${heir.baseName} before that exists. Import past any barrel in it, put the two classes in one file, or give the field a \`codec\` or \`skip\`.`,
      );
    }
  }
  return [...found].map(([{ from, node }, message]) => ({ file: from, node, message }));
}
