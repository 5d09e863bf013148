const { SourceMap } = require("node:module");
const { runInNewContext } = require("node:vm");
const { compile } = require("../support/load.js");

const SOURCE = `import { Builder, Getter, New, ToString } from "babel-plugin-derive/decorators";
@Builder
@Getter
@ToString
@New
export class Job {
  name!: string;
  @New({ into: (text: string) => fail(text) })
  retries!: number;
  run() {
    return fail("run");
  }
}
function fail(text: string): never { throw new Error(text); }
`;

const { code, map } = compile(SOURCE, "job.ts", { sourceMaps: true });
const { Job } = runInNewContext(
  `const exports = {}; ${code}\nexports`,
  {},
  { filename: "job.js", columnOffset: -20 },
);

/** The source, from each mapped position to the end of its line, of the compiled frames that `action` throws from. */
function framesOf(action) {
  try {
    action();
  } catch ({ stack }) {
    return [...stack.matchAll(/job\.js:(\d+):(\d+)/g)].map(([, line, column]) => {
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(line - 1, column - 1);
      return SOURCE.split("\n")[originalLine].slice(originalColumn);
    });
  }
  throw new Error("Nothing was thrown.");
}

test("written lines keep their positions", () => {
  expect(framesOf(() => new Job().run())).toEqual(["new Error(text); }", 'fail("run");']);
});

test("a frame in an option's function points at that function, and its caller at the decorator", () => {
  expect(framesOf(() => Job.new("a", "3"))).toEqual(["new Error(text); }", "fail(text) })", "@New"]);
});

test("a frame in a member made for a field points at the field", () => {
  expect(framesOf(() => Job.prototype.getName.call(undefined))).toEqual(["name!: string;"]);
});

test("a frame in a member made for the class points at the decorator", () => {
  expect(framesOf(() => Job.builder().build()).at(-1)).toBe("@Builder");
  expect(framesOf(() => Job.prototype.toString.call(undefined)).at(-1)).toBe("@ToString");
});

test("a frame in a shared helper points at the import of the decorators", () => {
  expect([...new Set(framesOf(() => Job.builder().build()))]).toEqual([SOURCE.split("\n")[0], "@Builder"]);
});
