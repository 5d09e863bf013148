const { join } = require("node:path");
const { loadFile } = require("../support/load.js");
const { CLEAN, VERSIONS, declaredProject, fixtureFiles, importing } = require("./project.js");

describe("Babel compiles and runs sources with regions", () => {
  const files = fixtureFiles({ inline: true });
  const project = declaredProject(files, { flags: ["--inline"] });

  test.each(Object.keys(files).filter((name) => name.endsWith("/exec.ts")))("%s", (name) => {
    expect(() => loadFile(join(project.root, name))).not.toThrow();
  });

  test("and they do have regions", () => {
    expect(project.read("unexported/exec.ts")).toMatch(
      /#region[^]*export \{ _new as new \}[^]*declare function keyring/,
    );
  });
});

describe("a region above the class", () => {
  const source = `${importing("Builder", "Fields", "Getter")}
// #region babel-derive (format 1)
// #endregion babel-derive

@Builder @Fields @Getter
export class Point {
  static readonly ORIGIN: Point = Point.builder().x(0).build();
  static readonly FIRST: string = Point.FIELDS[0];
  x = 1;
}
`;
  const project = declaredProject(
    { "point.ts": source },
    { compilerOptions: { types: [], lib: ["es2022"] } },
  );

  test.each(VERSIONS)("lets tsc %s accept generated members in initializers", (version) => {
    expect(project.tsc(version)).toEqual(CLEAN);
  });

  test("stays there, and the class runs", () => {
    expect(project.read("point.ts")).toMatch(/getX\(\)[^]*export class Point/);
    expect(loadFile(join(project.root, "point.ts")).Point.ORIGIN.getX()).toBe(0);
  });
});
