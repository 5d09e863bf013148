const { readdirSync, readFileSync } = require("node:fs");
const { dirname, join, sep } = require("node:path");
const { ROOT } = require("../support/load.js");

/** By file, the files of `src/` that it imports, for their types too. */
function importGraph() {
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const importsOf = (file) =>
    [...readFileSync(join(ROOT, "src", file), "utf8").matchAll(/ from "(\.[^"]*)\.js";$/gm)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function circlesIn(graph) {
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file].join(" → ")];
    if (finished.has(file)) return [];
    const circles = (graph.get(file) ?? []).flatMap((next) => visit(next, [...path, file]));
    finished.add(file);
    return circles;
  };
  return [...graph.keys()].flatMap((file) => visit(file, []));
}

test("a circle is found", () => {
  const graph = new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] }));
  expect(circlesIn(graph)).toEqual(["b → c → b"]);
});

test("the helpers import nothing from the rest of the source", () => {
  const isHelper = (file) => file.startsWith(`runtime${sep}`);
  const imported = [...importGraph()].flatMap(([file, imports]) => (isHelper(file) ? imports : []));
  expect(imported.length).toBeGreaterThan(0);
  expect(imported.filter((file) => !isHelper(file))).toEqual([]);
});

test("no source files import each other in a circle", () => {
  const graph = importGraph();
  expect(graph.get("pipeline.ts").length).toBeGreaterThan(0);
  expect(circlesIn(graph)).toEqual([]);
});
