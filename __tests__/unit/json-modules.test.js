// What only real ES modules show: a name that is no export keeps the whole file from loading.
const { compile, defaultToolchain } = require("../support/load.js");
const { createProject } = require("../cli/project.js");

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";\n';
const OTHERS = {
  "id.ts": `${IMPORT}@Json export class Id<Of> { text = ""; }`,
  "order.ts": "export interface Order { total: number }",
  "noisy.ts": 'console.log("loaded"); export interface Noisy { at: number }',
};

function outputOf(main) {
  const plugins = defaultToolchain().plugins.slice(0, 1);
  const files = Object.entries({ ...OTHERS, "main.ts": IMPORT + main }).map(([name, source]) => [
    name.replace(/ts$/, "js"),
    compile(source, name, { plugins }).code,
  ]);
  const project = createProject({ "package.json": { type: "module" }, ...Object.fromEntries(files) });
  const { stdout, stderr } = project.node(["main.js"]);
  return (stdout + stderr).trim();
}

test("an argument that a generic does not read may be an interface, however it is imported", () => {
  expect(
    outputOf(`import { Id } from "./id.js"; import { Order } from "./order.js";
      import type { Noisy } from "./noisy.js";
      @Json class Line { order!: Id<Order>; other?: Id<Noisy>; }
      console.log(JSON.stringify(Line.fromJSON({ order: { text: "a" } })));`),
  ).toBe('{"order":{"text":"a"}}');
});

test("a field with a codec, a schema or `skip` adds no import", () => {
  expect(
    outputOf(`import type { Noisy } from "./noisy.js";
      const schema = { "~standard": { validate: (value) => ({ value }) } };
      @Json class Log {
        @Json({ codec: { from: (at) => ({ at }), to: ({ at }) => at } }) first!: Noisy;
        @Json({ schema }) second!: Noisy;
        @Json({ skip: true }) third?: Noisy;
      }
      console.log(JSON.stringify(Log.fromJSON({ first: 1, second: { at: 2 } })));`),
  ).toBe('{"first":1,"second":{"at":2}}');
});
