const { CLEAN, VERSIONS, declaredProject, importing } = require("./project.js");

const subclass = (name, base, from) => `${importing("Builder", "Fields", "New")}
import { ${base} } from "${from}";
@Builder @Fields @New
export class ${name} extends ${base} {
  ${name.toLowerCase()}!: string;
}
`;

const FILES = {
  "shape.mts": "export interface Shape { sides: number }",
  "a.cts": `${importing("Builder", "Fields", "Getter", "New")}
import type { Shape } from "./shape.mjs" with { "resolution-mode": "import" };
@Builder @Fields @Getter @New
export class A {
  a!: string;
  #shape?: Shape;
}`,
  "b.mts": subclass("B", "A", "./a.cjs"),
  "barrel.ts": 'export * as all from "./b.mjs";',
  "c.tsx": `${subclass("C", "all", "./barrel.js").replace("extends all", "extends all.B")}
export const view = <p>{C.FIELDS}</p>;
declare global { namespace JSX { interface IntrinsicElements { p: {} } } }`,
  "main.ts": `import { C } from "./c.js";
export const names: readonly ["a", "shape", "b", "c"] = C.FIELDS;
export const made: C = C.new("c");
export const sides: number | undefined = C.builder().a("").b("").c("").build().getShape()?.sides;
// @ts-expect-error
C.builder().b("").c("").build();
// @ts-expect-error
made.getShape()?.corners;`,
};

describe.each([
  ["node16", [], { module: "node16" }],
  ["nodenext", ["--inline"], { module: "nodenext" }],
  ["bundler", [], { module: "preserve", moduleResolution: "bundler" }],
])("a hierarchy across .cts, .mts and .tsx under %s, with flags %j", (_, flags, resolution) => {
  const project = declaredProject(FILES, {
    flags,
    compilerOptions: { ...resolution, jsx: "preserve", types: [], lib: ["es2022"] },
  });
  test.each(VERSIONS)("tsc %s sees every member", (version) => {
    expect(project.tsc(version)).toEqual(CLEAN);
  });
});
