const { execFileSync, spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { openapiV3 } = require("@apidevtools/openapi-schemas");
const AjvDraft04 = require("ajv-draft-04");
const { validatorOf } = require("../support/ajv.js");
const { ROOT } = require("../support/load.js");
const { COMPILERS, createTypeProject } = require("../support/typecheck.js");

const EXAMPLE = join(ROOT, "examples/service");
const KEY = { "x-api-key": "letmein" };
const JSON_BODY = { ...KEY, "content-type": "application/json" };
const TEA = [{ sku: "tea", quantity: 2 }];

const BUNDLE = `require("webpack")(require("./webpack.config.js"), (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
})`;

let project;

beforeAll(() => {
  const names = [
    ...["package.json", "tsconfig.json", "babel.config.json", "webpack.config.js", "settings.toml"],
    ...readdirSync(join(EXAMPLE, "src")).map((name) => `src/${name}`),
  ];
  project = createTypeProject(
    Object.fromEntries(names.map((name) => [name, readFileSync(join(EXAMPLE, name))])),
  );
  execFileSync(process.execPath, ["-e", BUNDLE], { cwd: project.root });
});
afterAll(() => project.remove());

test("its committed declarations are current", () => {
  expect(project.derive("types", "--check")).toMatchObject({ status: 0 });
});

test.each(Object.keys(COMPILERS))("tsc %s accepts it", (version) => {
  expect(project.tsc(version)).toEqual({ status: 0, output: "" });
});

test("with bad settings it names each one, repeats no value, and does not start", () => {
  const options = { cwd: project.root, env: { PORT: "eighty" }, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["dist/main.js"], options);
  expect(status).toBe(1);
  expect(stderr).toMatch(/"PORT" must be[^]*"API_KEY" is missing/);
  expect(stderr).not.toContain("eighty");
});

describe("running", () => {
  let child;
  let greeting;

  async function send(path, headers, body) {
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting);
    const response = await fetch(origin + path, { method: body ? "POST" : "GET", headers, body });
    return { status: response.status, json: await response.json() };
  }

  beforeAll(async () => {
    const env = { API_KEY: "letmein", PORT: "0" };
    child = spawn(process.execPath, ["dist/main.js"], {
      cwd: project.root,
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const lines = createInterface(child.stdout);
    [greeting] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  });
  afterAll(async () => child.kill() && (await once(child, "exit")));

  test("takes the environment over the file, and hides the key", () => {
    expect(greeting).toContain(
      'Settings { shopName: "Corner Tea Shop", host: "127.0.0.1", port: 0, bodyLimit: 4096, apiKey: *** }',
    );
  });

  test("stores orders and lists them", async () => {
    for (const note of ["first", "second", "third"]) {
      const created = await send("/users/7/orders", JSON_BODY, JSON.stringify({ items: TEA, note }));
      expect(created).toMatchObject({ status: 201, json: { userId: 7, items: TEA, note } });
    }
    const notes = async (path) => (await send(path, KEY)).json.entries.map(({ note }) => note);
    expect(await notes("/users/7/orders")).toEqual(["third", "second", "first"]);
    expect(await notes("/users/7/orders?sort=oldest&size=2&page=2")).toEqual(["third"]);
    expect(await notes("/users/7/orders?since=9999-01-01")).toEqual([]);
    expect(await notes("/users/8/orders")).toEqual([]);
  });

  test.each([
    [
      { items: [...TEA, { sku: "", quantity: 0 }], delivery: "drone", address: { street: 5, zip: "N1" } },
      ["items.1.sku", "items.1.quantity", "delivery", "address.street", "address.zip"],
    ],
    [{ items: TEA, delivery: "courier" }, ["address"]],
  ])("says where in the body each fault is", async (body, paths) => {
    const { status, json } = await send("/users/1/orders", JSON_BODY, JSON.stringify(body));
    expect([status, json.issues.map(({ message }) => / at (\S+):/.exec(message)[1])]).toEqual([400, paths]);
  });

  test("serves a valid OpenAPI document, which its requests and replies fit", async () => {
    const { json: document } = await send("/openapi.json");
    const ajv = new AjvDraft04({ strict: false, validateFormats: false });
    expect([ajv.validate(openapiV3, document), ajv.errors]).toEqual([true, null]);
    const fits = (name, data) => validatorOf(document.components.schemas[name], "openapi-3.0")(data);

    const body = { items: TEA, delivery: "courier", address: { street: "1 Main St", zip: "0150" } };
    const created = await send("/users/9/orders", JSON_BODY, JSON.stringify(body));
    const listed = await send("/users/9/orders", KEY);
    expect(listed.json).toMatchObject({ entries: [body], total: 1 });
    expect([fits("OrderBody", body), fits("Order", created.json), fits("Listing", listed.json)]).toEqual([
      true,
      true,
      true,
    ]);
    for (const change of [{ items: [] }, { delivery: "drone" }, { address: { ...body.address, zip: "N1" } }])
      expect(fits("OrderBody", { ...body, ...change })).toBe(false);
    expect(fits("Listing", { ...listed.json, entries: [{}] })).toBe(false);
  });

  test.each([
    [
      "bad parameters",
      "/users/ann/orders?sort=up&since=2024-02-30&size=500",
      KEY,
      undefined,
      400,
      ["userId", "sort", "since", "paging.size"],
    ],
    ["a bad order", "/users/1/orders", JSON_BODY, '{ "items": [], "note": 5 }', 400, ["body", "body"]],
    ["an empty order", "/users/1/orders", JSON_BODY, '{ "items": [] }', 400, ["body"]],
    ["malformed JSON", "/users/1/orders", JSON_BODY, "{", 400, ["body"]],
    ["another content type", "/users/1/orders", KEY, "items=tea", 415, ["body"]],
    ["a body past the file's limit", "/users/1/orders", JSON_BODY, " ".repeat(4097), 413, ["body"]],
    ["no key", "/users/1/orders", {}, undefined, 401, undefined],
    ["a wrong key", "/users/1/orders", { "x-api-key": "guess" }, undefined, 401, undefined],
    ["an unknown route", "/orders", KEY, undefined, 404, undefined],
  ])("refuses %s, and goes on serving", async (_, path, headers, body, status, fields) => {
    const reply = await send(path, headers, body);
    expect([reply.status, reply.json.issues?.map(({ field }) => field)]).toEqual([status, fields]);
    expect(await send("/users/1/orders", KEY)).toEqual({
      status: 200,
      json: { shop: "Corner Tea Shop", entries: [], total: 0 },
    });
  });
});
