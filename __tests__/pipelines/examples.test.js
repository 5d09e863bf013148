const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { eventually } = require("./support/eventually.js");
const { copySources, useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("babel-7");

describe.each(["inline", "import"])("built from the packed package with helpers: %s", (helpers) => {
  function example(name) {
    const project = sandbox.project({});
    copySources(join(ROOT, "examples", name), project.root);
    const config = JSON.parse(project.read("babel.config.json"));
    project.write({ "babel.config.json": JSON.stringify({ ...config, plugins: [["derive", { helpers }]] }) });
    return { ...project, script: JSON.parse(project.read("package.json")).scripts.start };
  }

  test("examples/app runs", () => {
    const { run, script } = example("app");
    expect(run(script)).toMatch(
      /Green tea,450,2[^]*Courier: 47\.60\n\nError: Cannot build Order: missing customer\.$/,
    );
  });

  test("examples/config runs", () => {
    const { read, run, script } = example("config");
    expect(run(script)).toContain("/api: 5000 ms, GET /health every 10s for 200/204");
    expect(read("dist/gateway.js").includes("babel-plugin-derive/runtime")).toBe(helpers === "import");
  });

  test("examples/service answers a request", async () => {
    const project = example("service");
    project.run("webpack");
    project.write({
      "start.js": 'Object.assign(process.env, { PORT: "0", API_KEY: "key" }); require("./dist/main.js");',
    });
    const { output } = project.start("start.js");
    const origin = await eventually(() => /http:\S+(?= with)/.exec(output())[0]);
    const response = await fetch(new URL("/users/1/orders", origin), { headers: { "x-api-key": "key" } });
    expect([response.status, await response.json()]).toEqual([
      200,
      { shop: expect.any(String), entries: [], total: 0 },
    ]);
    const { components } = await (await fetch(new URL("/openapi.json", origin))).json();
    expect(components.schemas.OrderBody.properties.delivery.enum).toEqual(["courier", "pickup"]);
  });
});
