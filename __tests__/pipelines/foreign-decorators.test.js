const { defaultToolchain, load } = require("../support/load.js");

const derive = require("../../dist/index.js");

const PRELUDE = `import { Builder, New, Value, With } from "babel-plugin-derive/decorators";
  export const calls: string[] = [];
  const note = (name: string) => () => void calls.push(name);
  const replace = (Base: any) => class Replacement extends Base { isReplaced = true; };`;

describe.each([
  ["legacy", "before"],
  ["legacy", "after"],
  ["2023-11", "before"],
  ["2023-11", "after"],
])("beside %s decorators listed %s", (version, order) => {
  const decorators = [require("@babel/plugin-proposal-decorators"), { version }];
  const env = {
    targets: { node: "20" },
    modules: "commonjs",
    include: ["transform-class-properties", "transform-class-static-block"],
  };
  const run = (source) =>
    load(`${PRELUDE}\n${source}`, {
      plugins: order === "before" ? [decorators, derive] : [derive, decorators],
      presets: [[require("@babel/preset-env"), env], require("@babel/preset-typescript")],
    });

  test.each([
    ["a declaration", "@Builder @replace @New @With @Value export class Job { name!: string; }", "Job"],
    [
      "a default export",
      "@replace @Builder @New @With @Value export default class Job { name!: string; }",
      "default",
    ],
    [
      "an anonymous default export",
      "@replace @Builder @New @With @Value export default class { name!: string; }",
      "default",
    ],
    [
      "an expression",
      "export const Job = @replace @Builder @New @With @Value class { name!: string; };",
      "Job",
    ],
  ])("generated members construct the class that replaces %s", (_, source, name) => {
    const Job = run(source)[name];
    const built = Job.builder().name("a").build();
    for (const job of [built, Job.new("a"), built.withName("a"), built.toBuilder().build()]) {
      expect(job).toBeInstanceOf(Job);
      expect([job.isReplaced, job.getName(), job.equals(built)]).toEqual([true, "a", true]);
    }
  });

  test("foreign decorators keep their order", () => {
    const source = (ours) => `@note("a") ${ours} @note("b") export class Job {
      id!: number;
      @note("c") ${ours && '@Builder({ rename: "called" })'} @note("d") name = "";
      @note("e") start() {}
    }`;
    const { calls } = run(source("@Builder"));
    expect(calls).toEqual(run(source("").replace("id!", "id")).calls);
    expect(calls).toHaveLength(5);
  });
});

test.each([
  [
    "2023-11",
    "@New class A { constructor(@New({ into: Number }) readonly x: number) {} }",
    /decorate parameters/,
  ],
])("the %s syntax of the other plugin decides what parses", (version, source, message) => {
  const plugins = [derive, [require("@babel/plugin-proposal-decorators"), { version }]];
  expect(() => load(`${PRELUDE}\n${source}`, { plugins })).toThrow(message);
});

test("beside the legacy syntax, a decorator may still follow `export`", () => {
  const plugins = [
    ...defaultToolchain().plugins,
    [require("@babel/plugin-proposal-decorators"), { version: "legacy" }],
  ];
  const source = `${PRELUDE}\nconst mark = (target: any) => void (target.marked = true);\nexport @New @mark class A { x = 1; }`;
  const { A } = load(source, { plugins });
  expect([A.new().x, A.marked]).toEqual([1, true]);
});
