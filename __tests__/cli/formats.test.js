const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { createProject, model } = require("./project.js");

// Files as users have them in their repositories. Never regenerate these: add the next format beside them.
const stored = (name) => readFileSync(join(__dirname, "stored", name), "utf8");
const SIDECAR = stored("format-1-sidecar.txt");
const SOURCE_WITH_REGION = stored("format-1-region.txt");

test("a format 1 sidecar is updated, and removed with its source", () => {
  const project = createProject({
    "user.ts": model("User", "email"),
    "user.derive.d.ts": SIDECAR,
    "gone.derive.d.ts": SIDECAR,
  });
  expect(project.run("types").status).toBe(0);
  expect(project.sidecars()).toEqual(["user.derive.d.ts"]);
  expect(project.read("user.derive.d.ts").match(/get\w+\(\)/g)).toEqual(["getEmail()"]);
});

test("a sidecar without a source map passes --check, and gains one", () => {
  const project = createProject({ "user.ts": model() });
  project.run("types");
  const current = project.read("user.derive.d.ts");
  project.edit("user.derive.d.ts", /\/\/# sourceMappingURL.*\n/, "");
  expect(project.run("types", "--check").status).toBe(0);
  expect(project.run("types").stdout).toContain("1 written");
  expect(project.read("user.derive.d.ts")).toBe(current);
});

test("a format 1 sidecar with a source map is updated", () => {
  const project = createProject({
    "user.ts": model("User", "email"),
    "user.derive.d.ts": stored("format-1-sidecar-with-map.txt"),
  });
  expect(project.run("types").status).toBe(0);
  expect(project.read("user.derive.d.ts").match(/get\w+\(\)|sourceMappingURL/g)).toEqual([
    "getEmail()",
    "sourceMappingURL",
  ]);
});

test("a format 1 region is updated in place", () => {
  const project = createProject({ "user.ts": SOURCE_WITH_REGION.replace("name =", "email =") });
  expect(project.run("types").status).toBe(0);
  expect(project.sidecars()).toEqual([]);
  expect(project.read("user.ts").match(/#region|get\w+\(\)/g)).toEqual(["#region", "getEmail()"]);
});

test.each([[[]], [["--inline"]]])("a newer format is refused and left as it is, with flags %j", (flags) => {
  const newer = (text) => text.replace("(format 1)", "(format 99)");
  const files = {
    "user.ts": model(),
    "user.derive.d.ts": newer(SIDECAR),
    "gone.derive.d.ts": newer(SIDECAR),
    "inline.ts": newer(SOURCE_WITH_REGION),
  };
  const project = createProject(files);
  const { status, stderr } = project.run("types", ...flags);
  expect(status).toBe(1);
  expect(stderr.match(/in format 99.*Upgrade babel-plugin-derive/g)).toHaveLength(3);
  for (const [name, content] of Object.entries(files)) expect(project.read(name)).toBe(content);
});
