const { join } = require("node:path");
const { recipe } = require("./support/recipes.js");
const { COMPANION, WITHOUT_SCHEMA } = require("./support/sample.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("servers");

const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "commonjs",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      noUnusedLocals: true,
      skipLibCheck: true,
      types: ["jest"],
    },
  }),
  "shape.ts": `import { Builder, Enum, Json, Value } from "babel-plugin-derive/decorators";
export class Clock {}
const Injectable = (_: object) => {};
@Injectable
@Builder @Value
export class Timer {
  constructor(readonly clock: Clock) {}
  fail(): never {
    throw new Error("here");
  }
  idle() {
    return 0;
  }
}
@Enum @Json @Builder({ standalone: true })
export abstract class Shape {}
export class Circle extends Shape { radius!: number }
`,
  "role.ts": 'export enum Role { Admin = "admin" }',
  "tag.ts": `import { Json } from "babel-plugin-derive/decorators";
export interface Tag { since: Date }
export const Tag = Json.of<Tag>();`,
  "user.ts": `import { Check, Json } from "babel-plugin-derive/decorators";
import type { Role } from "./role";
import type { Tag } from "./tag";
@Json export class User { @Check({ minimum: 18 }) age!: number; role!: Role; tags: Tag[] = [] }`,
  "shape.test.ts": `import "reflect-metadata";
import { Tag } from "./tag";
import { User } from "./user";
import { Circle, circle, Clock, Shape, Timer } from "./shape";
test("members and metadata", () => {
  expect(Reflect.getMetadata("design:paramtypes", Timer)).toEqual([Clock]);
  expect(Shape.fromJSON({ type: "Circle", radius: 2 })).toEqual(circle((b) => b.radius(2)));
  expect(circle((b) => b.radius(1))).toBeInstanceOf(Circle);
  const user = User.fromJSON({ age: 18, role: "admin", tags: [{ since: "2024-01-02" }] });
  expect(user.tags).toEqual([Tag.fromJSON({ since: "2024-01-02" })]);
  expect(() => User.fromJSON({ age: 17, role: "guest" })).toThrow(/age[^]*role/);
  // @ts-expect-error: no such key
  void (() => Tag.fromJSON({}).until);
  // @ts-expect-error: no number
  void (() => circle((b) => b.radius("2")));
});
test("throws", () => Timer.builder().clock(new Clock()).build().fail());
`,
};

function create(heading, files) {
  const { files: configs, command } = recipe(heading, "jest.md");
  const project = sandbox.project({ ...configs, ...FILES, ...files });
  return { ...project, test: (flags = "") => project.attempt(`${command} --cacheDirectory .cache ${flags}`) };
}

test.each(["ts-jest", "@swc/jest"])(
  "with %s, classes run, and stack traces and coverage point at the source",
  (heading) => {
    const project = create(heading);
    const { stderr } = project.test("--coverageReporters json");
    expect(stderr).toMatch(/Tests: +1 failed, 1 passed/);
    expect(stderr).toMatch(/at Timer\.\w+ (\[.*\] )?\(shape\.ts:9:11\)/);
    const { s, statementMap, f, fnMap } = JSON.parse(project.read("coverage/coverage-final.json"))[
      join(project.root, "shape.ts")
    ];
    const missed = (counts) => Object.keys(counts).filter((key) => counts[key] === 0);
    expect(missed(s).map((key) => statementMap[key].start.line)).toEqual([12]);
    expect(missed(f).map((key) => fnMap[key].loc.start.line)).toEqual([11]);
  },
);

test("ts-jest reports the user's type error at its line, and no other", () => {
  const { stderr } = create("ts-jest", {
    "shape.ts": FILES["shape.ts"].replace("idle()", "idle(): string"),
  }).test();
  const plain = require("node:util").stripVTControlCharacters(stderr);
  expect([...new Set(plain.match(/\S+ - error TS\d+/g))]).toEqual(["shape.ts:12:5 - error TS2322"]);
});

test("a file with only Json.of is expanded, under the option jsonSchema", () => {
  const project = create("@swc/jest", { "tag.test.ts": `${COMPANION}test("runs", () => {});` });
  project.edit("jest.config.js", "options:", "jsonSchema: false, $&");
  expect(project.test("tag.test").stdout.replace(/^ +/gm, "")).toMatch(WITHOUT_SCHEMA);
});

test("a misuse shows its code frame", () => {
  const { stderr } = create("@swc/jest", {
    "shape.ts": FILES["shape.ts"].replace("@Value", "@Value({ nope: 1 })"),
  }).test();
  expect(stderr).toContain("> 5 | @Builder @Value({ nope: 1 })");
});

test("without the entry, the error names it", () => {
  const project = create("@swc/jest");
  project.edit("jest.config.js", /\["babel-plugin.*\]/, '["@swc/jest", { jsc }]');
  expect(project.test().stderr).toMatch(/was reached at run time.*In Jest, .*"babel-plugin-derive\/jest"/);
});

test.each([
  [{}, 'needs the option "transformer"'],
  [{ transformer: "ts-jest", option: {} }, 'Did you mean "options"?'],
  [{ transformer: "ts-jest", options: "all" }, "must be an object"],
  [{ transformer: "./missing.js" }, 'cannot find the transformer "./missing.js"'],
  [{ transformer: "./package.json" }, "it has no process()"],
])("%j is refused", (options, message) => {
  const { createTransformer } = require("babel-plugin-derive/jest");
  const call = { config: { rootDir: join(__dirname, "../..") } };
  expect(() => createTransformer(options).process("", "a.ts", call)).toThrow(message);
});
