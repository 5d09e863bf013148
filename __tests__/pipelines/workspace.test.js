const { mkdirSync, readdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { ROOT } = require("../support/load.js");
const { copySources, useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("hosts");
const PRODUCT = "packages/models/src/product.ts";

/** With the link that `npm install` makes. */
function workspace() {
  const project = sandbox.project({});
  copySources(join(ROOT, "examples/workspace"), project.root);
  mkdirSync(join(project.root, "node_modules/@shop"), { recursive: true });
  symlinkSync(
    join(project.root, "packages/models"),
    join(project.root, "node_modules/@shop/models"),
    "junction",
  );
  return project;
}

test("examples/workspace builds, and the app's class extends the package's", () => {
  const project = workspace();
  expect(project.attempt("CI=1 npm run build")).toMatchObject({ status: 0, stderr: "" });
  const [script] = readdirSync(join(project.root, "apps/web/dist/assets"));
  const document = { body: {}, createElement: () => ({ relList: { supports: () => true } }) };
  runInNewContext(project.read(`apps/web/dist/assets/${script}`), { document });
  expect(document.body.textContent).toBe('Offer { name: "Teapot", cents: 2400, percentOff: 10 }');
});

test("the app's build says when a region of the linked package is stale", () => {
  const project = workspace();
  project.run("npm run types");
  project.edit(PRODUCT, "cents!: number;", "cents!: number;\n  stock!: number;");
  expect(project.attempt("cd apps/web && CI=1 vite build")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${PRODUCT} were stale and have been rewritten`),
  });
  expect(project.read(PRODUCT)).toContain("stock(stock: number)");
});
