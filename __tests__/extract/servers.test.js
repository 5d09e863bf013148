const { EventEmitter, once } = require("node:events");
const { join } = require("node:path");
const { gzipSync } = require("node:zlib");
const { fromNode } = require("babel-plugin-derive/extract/node");
const express = require("express");
const express4 = require("express-4");
const { loadFile } = require("../support/load.js");
const { at, extractable, fieldsOf, optional } = require("./plans.js");
const {
  express4App,
  expressApp,
  fastifyApp,
  honoApp,
  koaApp,
  nodeApp,
  responseTo,
  sendOnce,
  serve,
} = require("./servers.js");

const { OrderRequest } = loadFile(join(__dirname, "order-request.ts"));

const PATH = "/users/42/shops/north";
const AUTH = { authorization: "Bearer s3cret" };
const JSON_BODY = { ...AUTH, "content-type": "application/json" };
const FORM_BODY = { ...AUTH, "content-type": "application/x-www-form-urlencoded" };
const DEFAULTS = { userId: 42, shop: "north", page: 1, token: "Bearer s3cret" };
const ORDER = { note: "ring twice ✓", items: [{ sku: "a", quantity: 2 }] };

const bodyFailure = (status, source, message) => ({
  status,
  json: { issues: ["note", "items"].map((field) => ({ field, source, message })) },
});

describe.each([
  ["node:http", nodeApp],
  ["Express 4", express4App],
  ["Express 5", expressApp],
  ["Fastify", fastifyApp],
  ["Fastify through fromNode", (handle) => fastifyApp(handle, { from: fromNode })],
  ["Koa's ctx.request", koaApp],
  ["Koa's ctx", (handle) => koaApp(handle, { pick: (ctx) => Object.assign(ctx, { body: "a reply" }) })],
  ["Hono", honoApp],
])("%s", (name, makeApp) => {
  const handler = new EventEmitter();
  let server;

  async function handle(makeSource) {
    // The second call, on a source of its own, must find the body that the first one read.
    const first = OrderRequest.extract(makeSource({ bodyLimit: 1000 }));
    handler.emit("extracting", first);
    await first;
    return OrderRequest.extract(makeSource());
  }

  beforeAll(async () => (server = await serve(makeApp(handle))));
  afterAll(() => server.close());
  afterEach(async () => expect(await server.send(PATH, AUTH)).toEqual({ status: 200, json: DEFAULTS }));

  test("reads every part of a request", async () => {
    const path = "/users/42/shops/caf%C3%A9%2F100%25?page=3&tag=a+b&tag=c%2Cd&since=2024-02-29";
    const headers = { ...JSON_BODY, "X-RETRIES": ["1", "2, 3"], Cookie: "theme=dark; session=a%20b" };
    expect((await server.send(path, headers, JSON.stringify(ORDER))).json).toEqual({
      ...DEFAULTS,
      ...ORDER,
      shop: "café/100%",
      page: 3,
      tags: ["a b", "c,d"],
      since: "2024-02-29T00:00:00.000Z",
      retries: [1, 2, 3],
      session: "a b",
    });
  });

  test("reads a form", async () => {
    expect((await server.send(PATH, FORM_BODY, "note=a+%26+b")).json).toEqual({ ...DEFAULTS, note: "a & b" });
  });

  test("reads a multipart form", async () => {
    const form = new FormData();
    form.append("note", "héllo");
    const encoded = new Response(form);
    const headers = { ...AUTH, "content-type": encoded.headers.get("content-type") };
    expect((await server.send(PATH, headers, await encoded.text())).json).toEqual({
      ...DEFAULTS,
      note: "héllo",
    });
  });

  test("takes an empty body as absent", async () => {
    expect((await server.send(PATH, JSON_BODY, "")).json).toEqual(DEFAULTS);
  });

  test("reads no field from a place that it did not name", async () => {
    const { json } = await server.send(`${PATH}?userId=1&note=x`, { ...JSON_BODY, page: "9" }, '{"page":9}');
    expect(json).toEqual(DEFAULTS);
  });

  test("reports every bad field", async () => {
    const path = "/users/12abc/shops/north?page=1&page=2&since=2024-02-30&tag=%E0%A4%A";
    const body = JSON.stringify({ note: { a: 1 }, items: [{ sku: "a", quantity: 0 }] });
    const { status, json } = await server.send(path, { "content-type": "application/json" }, body);
    expect(status).toBe(400);
    expect(json.issues.map(({ field, source, message }) => `${field} (${source}): ${message}`)).toEqual([
      'userId (path): path parameter "userId" must be a decimal number between -2^53 and 2^53',
      'page (query): query parameter "page" must be given only once',
      'tags (query): the query has bad percent-encoding at "tag"',
      'since (query): query parameter "since" must be a real date in ISO 8601 form',
      'token (header): header "Authorization" is missing',
      'note (json): JSON property "note" must be a string',
      expect.stringMatching(/^items \(json\): JSON property "items" is invalid at 0\.quantity: Too small/),
    ]);
  });

  test("refuses bad percent-encoding in the path", async () => {
    expect((await server.send("/users/42/shops/%E0%A4%A", AUTH)).status).toBe(400);
  });

  test.each([
    ["malformed JSON", JSON_BODY, '{"note":', 400, "json", "the body is not valid JSON"],
    ["JSON that has no keys", JSON_BODY, "[]", 400, "json", "the body must be an object"],
    [
      "bad UTF-8",
      JSON_BODY,
      Buffer.from([34, 255, 34]),
      400,
      "json",
      "the body is not valid text in its charset",
    ],
    [
      "a wrong content type",
      { ...AUTH, "content-type": "text/plain" },
      "{}",
      415,
      "json",
      "the body must have the content type application/json",
    ],
    [
      "a compressed body",
      { ...JSON_BODY, "content-encoding": "gzip" },
      gzipSync("{}"),
      415,
      "json",
      "the body must not be compressed",
    ],
    [
      "broken multipart",
      { ...AUTH, "content-type": "multipart/form-data; boundary=x" },
      "--y",
      400,
      "multipart",
      "the body is not valid multipart form data: no line holds its boundary",
    ],
  ])("refuses %s", async (_, headers, body, ...failure) => {
    expect(await server.send(PATH, headers, body)).toEqual(bodyFailure(...failure));
  });

  test("accepts a body of exactly the limit", async () => {
    expect((await server.send(PATH, JSON_BODY, "{}".padEnd(1000))).status).toBe(200);
  });

  test.each([
    ["declared", { "content-length": "5000000" }, 1],
    ["chunked", {}, 1001],
  ])("refuses a %s body past the limit before the upload ends", async (_, headers, size) => {
    const request = server.open(PATH, { ...JSON_BODY, ...headers });
    request.write(" ".repeat(size));
    const message = "the body is larger than the limit of 1000 bytes";
    expect(await responseTo(request)).toEqual(bodyFailure(413, "json", message));
    request.destroy();
  });

  test("fails an aborted upload", async () => {
    const request = server.open(PATH, { ...JSON_BODY, "content-length": "100" });
    request.write("{}");
    const [extraction] = await once(handler, "extracting");
    request.destroy();
    const { json } = bodyFailure(400, "json", "the upload ended before the body was complete");
    await expect(extraction).rejects.toMatchObject({ status: 400, issues: json.issues });
  });
});

describe("a body that the framework has parsed", () => {
  const send = (app, headers, body) => sendOnce(app, PATH, headers, body);
  const order = (makeSource) => OrderRequest.extractSync(makeSource({ bodyLimit: 1000 }));
  const whole = (kind) => (makeSource) =>
    extractable({ body: optional("unknown", at(kind)) }).extract(makeSource());

  test.each([
    ["express.json()", () => expressApp(order, [express.json()])],
    ["express.raw()", () => expressApp(order, [express.raw({ type: "*/*" })])],
    ["express.text()", () => expressApp(order, [express.text({ type: "*/*" })])],
    ["Fastify", () => fastifyApp(order, { ownParsers: true })],
  ])("%s answers at once, within the limit", async (_, makeApp) => {
    expect((await send(makeApp(), JSON_BODY, JSON.stringify(ORDER))).json).toEqual({
      ...DEFAULTS,
      ...ORDER,
    });
    expect((await send(makeApp(), JSON_BODY, "{}".padEnd(1001))).status).toBe(413);
  });

  test("a parsed form is not taken for JSON", async () => {
    const { status } = await send(expressApp(whole("json"), [express.urlencoded()]), FORM_BODY, "a=1");
    expect(status).toBe(415);
  });

  test("an empty body stays absent behind express.json()", async () => {
    expect((await send(expressApp(whole("json"), [express.json()]), JSON_BODY, "")).json).toEqual({});
  });

  test("the placeholder of Express 4 does not hide an unread body", async () => {
    const { json } = await send(express4App(whole("json"), [express4.text()]), JSON_BODY, "[1]");
    expect(json).toEqual({ body: [1] });
  });

  test("Fastify's JSON string is not parsed twice", async () => {
    const { json } = await send(fastifyApp(whole("json"), { ownParsers: true }), JSON_BODY, '"12"');
    expect(json).toEqual({ body: "12" });
  });

  test("its text comes from rawBody, or is reported as gone", async () => {
    const keep = express.json({ verify: (req, res, bytes) => (req.rawBody = bytes) });
    expect((await send(expressApp(whole("text"), [keep]), JSON_BODY, "{ }")).json).toEqual({
      body: "{ }",
    });
    const { status, json } = await send(expressApp(whole("text"), [express.json()]), JSON_BODY, "{ }");
    expect([status, fieldsOf(json)]).toEqual([500, ["body"]]);
    expect(json.issues[0].message).toMatch(/body parser has already consumed/);
  });
});
