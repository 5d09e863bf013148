const { version } = require("../../package.json");
const { createProject, model } = require("./project.js");

test("--help names every command and flag", () => {
  const { status, stdout } = createProject({}).run("types", "--help");
  expect(status).toBe(0);
  for (const word of [
    "types",
    "expand",
    "--project",
    "--inline",
    "--check",
    "--watch",
    "--import-source",
    "--out-dir",
    "--all-warnings",
  ]) {
    expect(stdout).toContain(word);
  }
});

test("--version prints the package's version", () => {
  expect(createProject({}).run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  [[], "No command given"],
  [["typse"], 'Unknown command "typse"'],
  [["types", "--inlin"], "Unknown option '--inlin'"],
  [["types", "-p"], "argument missing"],
  [["types", "-p", "other.json"], "other.json does not exist"],
  [["types", "--check", "--watch"], "cannot be combined"],
  [["types", "--import-source="], "needs a module specifier"],
  [["types", "missing.ts"], "missing.ts does not exist"],
  [["types", "notes.txt"], "includes no TypeScript source at notes.txt"],
  [["expand"], "exactly one file"],
  [["expand", "user.ts", "user.ts"], "exactly one file"],
  [["expand", "missing.ts"], "missing.ts is not a file"],
  [["expand", "."], "Say where its mirror goes with --out-dir"],
  [["expand", "user.ts", "--watch"], "needs a folder and --out-dir"],
  [["expand", ".", "--out-dir="], "--out-dir needs a folder"],
  [["expand", "user.ts", "--out-dir", "out"], "user.ts is a file, and --out-dir mirrors a folder"],
  [["expand", "missing", "--out-dir", "out"], "missing does not exist"],
  [["expand", ".", "--out-dir", "."], "holds the sources"],
  [["expand", ".", "--out-dir", "notes.txt/out"], "notes.txt is a file"],
  [["types", "--no-json-schema"], "--no-json-schema is an option of expand"],
  [["types", "--out-dir", "out"], "--out-dir is an option of expand"],
  [["expand", "user.ts", "--inline"], "--inline is an option of types"],
])("%j exits 2 and writes nothing", (args, message) => {
  const project = createProject({ "user.ts": model(), "notes.txt": "" });
  expect(project.run(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(project.sidecars()).toEqual([]);
});
