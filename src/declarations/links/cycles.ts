// Cycles of imports that `@Json` closes. A reader looks its types up when it first runs, so they do it no harm. But
// `extends`, a constant or a static needs what it names at once.
import type { Problem } from "../../problems.js";
import type { FileModel } from "../../read/model.js";
import { earlyUsesIn, type EarlyUse } from "./early-uses.js";
import { loadsOf, type Load } from "./loads.js";
import type { Sight } from "./sight.js";

interface Edge extends Load {
  from: FileModel;
  to: FileModel;
}

type Graph = Map<FileModel, { edges: Edge[]; uses: EarlyUse[] }>;

function graphFrom(sight: Sight, starts: FileModel[]): Graph {
  const graph: Graph = new Map();
  const waiting = new Set(starts);
  for (const from of waiting) {
    const edges = loadsOf(sight, from).flatMap((load) => {
      const to = sight.importedSource(from, load.source);
      return to ? { ...load, from, to } : [];
    });
    graph.set(from, { edges, uses: earlyUsesIn(sight, from) });
    for (const { to } of edges) waiting.add(to);
  }
  return graph;
}

/** Loads the entry as an engine would. Gives each use that comes before its value exists, with the way to it. */
function tooEarly(graph: Graph, entry: FileModel, takes: (edge: Edge) => boolean): Map<EarlyUse, Edge[]> {
  const found = new Map<EarlyUse, Edge[]>();
  const [started, done] = [new Set<FileModel>(), new Set<FileModel>()];
  const way: Edge[] = [];
  const load = (file: FileModel): void => {
    started.add(file);
    const { edges = [], uses = [] } = graph.get(file) ?? {};
    for (const edge of edges) {
      if (started.has(edge.to) || !takes(edge)) continue;
      way.push(edge);
      load(edge.to);
      way.pop();
    }
    for (const use of uses) if (!done.has(use.home)) found.set(use, [...way]);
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
  const uses = [...graph.values()].flatMap((each) => each.uses);
  const found = new Map<Edge, string>();
  const label = (file: FileModel): string => sight.factsOf(file).label;
  for (const entry of new Set(uses.flatMap(({ home, through }) => [home, through]))) {
    const failures = tooEarly(graph, entry, () => true);
    const asWritten = failures.size > 0 ? tooEarly(graph, entry, ({ isAdded }) => !isAdded) : undefined;
    for (const [use, way] of failures) {
      const added = way.find(({ isAdded, from }) => isAdded && suspects.includes(from));
      if (!added || asWritten!.has(use) || found.has(added)) continue;
      const cycle = [entry, ...way.map(({ to }) => to), use.through].map(label).join(" → ");
      found.set(
        added,
        `@Json loads "${added.source}" to read its types, which closes a cycle: ${cycle}. If ${label(entry)} is loaded first, ${use.text} before that exists. Import past any barrel in it, put the two in one file, or give the field a \`codec\` or \`skip\`.`,
      );
    }
  }
  return [...found].map(([{ from, node }, message]) => ({ file: from, node, message }));
}
