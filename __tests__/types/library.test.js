const { cpSync, readdirSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { createTypeProject } = require("../support/typecheck.js");
const { CLEAN, VERSIONS, declaredProject, importing } = require("./project.js");

const LIBRARY = {
  "index.ts": 'export * from "./animal.js";\nexport * from "./shape.js";',
  "animal.ts": `${importing("Builder", "Fields", "Getter", "New", "With")}
interface Chip { code: string }

@Builder({ standalone: true }) @Fields @Getter @New @With
export class Animal<Id = number> {
  /** The number in the register. */
  id!: Id;
  #chip?: Chip;
  private visits = new Set<Date>();
  private vet?: Chip;
  private weight: number = Math.round(1.5);
}`,
  "shape.ts": `${importing("Builder", "Enum", "EnumCount", "New")}
@Enum @EnumCount @New @Builder
export abstract class Shape {}
export class Circle extends Shape { constructor(readonly r: number) { super(); } }
export class Rect extends Shape { w!: number; }`,
};

const CONSUMER = `${importing("Builder", "Fields", "Getter", "New", "With")}
import { Animal, animal, Shape } from "zoo";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const cat = Animal.builder().id(1).build().withId(2);
true satisfies Is<typeof cat, Animal<number>>;
true satisfies Is<ReturnType<typeof cat.getChip>, { code: string } | undefined>;
true satisfies Is<ReturnType<typeof cat.getVet>, { code: string } | undefined>;
true satisfies Is<ReturnType<typeof cat.getVisits>, ReadonlySet<Date>>;
true satisfies Is<ReturnType<typeof cat.getWeight>, number>;
true satisfies Is<typeof Animal.FIELDS, readonly ["id", "chip", "visits", "vet", "weight"]>;
const made = [Animal.new("a"), animal<string>().id("a").build()] as const;
true satisfies Is<typeof made, readonly [Animal<string>, Animal<string>]>;
Shape.newCircle(Shape.COUNT).match({ Circle: ({ r }) => r, Rect: ({ w }) => w }) satisfies number;
// @ts-expect-error
Animal.builder().build();

@Builder @Fields({ constName: "DOG_FIELDS" }) @Getter @New @With
export class Dog extends Animal<string> {
  breed!: string;
  good!: boolean;
}

const dogs = [Dog.builder().breed("pug").id("d").good(true).build().withId("e").with({ id: "f", good: true }), Dog.new("pug", true)] as const;
true satisfies Is<typeof dogs, readonly [Dog, Dog]>;
// @ts-expect-error id is missing
Dog.builder().breed("pug").good(true).build();
// @ts-expect-error
Dog.builder().id(1);
// @ts-expect-error
Dog.new("pug");
`;

const SMALL = { types: [], lib: ["es2022"] };

describe.each(VERSIONS)("a library built with --inline and tsc %s --declaration", (version) => {
  const library = declaredProject(LIBRARY, {
    flags: ["--inline"],
    compilerOptions: { ...SMALL, noEmit: false, emitDeclarationOnly: true, declaration: true, outDir: "out" },
  });
  const consumer = declaredProject({ "main.ts": CONSUMER }, { compilerOptions: SMALL });

  test("gives its consumers the members, and lets them subclass", () => {
    expect(library.tsc(version)).toEqual(CLEAN);
    const installed = join(consumer.root, "node_modules/zoo");
    cpSync(join(library.root, "out"), installed, { recursive: true });
    writeFileSync(join(installed, "package.json"), JSON.stringify({ type: "module", types: "index.d.ts" }));
    expect(consumer.tsc(version)).toEqual(CLEAN);
  });

  test("keeps the doc comments, and does not make them depend on this package", () => {
    const emitted = readdirSync(join(library.root, "out"))
      .map((name) => library.read(`out/${name}`))
      .join("");
    expect(emitted).toMatch(/The number in the register\. \*\/\s+getId\(\)/);
    expect(emitted).not.toContain("babel-plugin-derive");
  });
});

describe("a private field whose type tsc leaves out of the .d.ts", () => {
  const files = {
    "scale.ts": `${importing("Getter")}@Getter export class Scale { private weight = Math.round(1.5); }`,
  };

  test("is reported if the tsconfig emits declarations", () => {
    const project = createTypeProject(files, { declaration: true });
    const result = project.derive("types", "--inline");
    project.remove();
    expect(result).toEqual({
      status: 1,
      output: expect.stringMatching(/^scale.ts:2:38: error: .*"weight".*private fields\. Annotate it\.$/m),
    });
  });

  const library = declaredProject(
    { ...files, "own.ts": 'import { Scale } from "./scale.js";\nnew Scale().getWeight() satisfies number;' },
    { flags: ["--inline"], compilerOptions: SMALL },
  );

  test("is otherwise exact within the library, and unknown to its consumers", () => {
    expect(library.tsc(7, "--noEmit", "false", "--declaration", "--outDir", "out")).toEqual(CLEAN);
    writeFileSync(
      join(library.root, "use.ts"),
      'import { Scale } from "./out/scale.js";\nnew Scale().getWeight().x;',
    );
    expect(library.tsc(7).output).toMatch(/^use.ts.*of type 'unknown'\.$/);
  });
});
