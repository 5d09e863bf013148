const { getRequestListener } = require("@hono/node-server");
const { Router } = require("@koa/router");
const { fromRequest } = require("babel-plugin-derive/extract");
const { fromFastify, fromNode } = require("babel-plugin-derive/extract/node");
const express5 = require("express");
const express4 = require("express-4");
const fastify = require("fastify");
const { Hono } = require("hono");
const Koa = require("koa");
const { z } = require("zod");
const { arrayOf, at, extractable, optional } = require("./plans.js");
const { sendOnce } = require("./servers.js");

const Positions = extractable(
  Object.fromEntries([0, 1, 2].map((n) => [n, optional("string", at("path", n))])),
);
const answerWith = (Class) => (req, res) => res.json(Class.extractSync(fromNode(req)));
const answer = answerWith(Positions);
const positionsAt = async (app, path) => Object.values((await sendOnce(app, path)).json);

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("a mounted router of %s", (_, express) => {
  test.each([
    ["5", "15"],
    ["15", "5"],
    ["5", "users"],
  ])("counts /users/%s/%s from the left", async (a, b) => {
    const app = express().use("/users/:a", express.Router({ mergeParams: true }).post("/:b", answer));
    expect(await positionsAt(app, `/users/${a}/${b}`)).toEqual([a, b]);
  });
});

test.each([
  ["/w/:bucket/*", "/w/photos/2024/a%20b.png", ["photos", "2024/a b.png"]],
  ["/w/:bucket/*", "/w/a/w", ["a", "w"]],
  ["/w/:bucket/*", "/w/a/", ["a", ""]],
  ["/v1/*/:id", "/v1/a/v1", ["a", "v1"]],
  ["/*/x/:id/*", "/a/b/x/5/c", ["a/b", "5", "c"]],
  ["/:name.*", "/report.tar", ["report", "tar"]],
])("Express 4 counts the wildcards of %s where they stand in %s", async (route, path, expected) => {
  expect(await positionsAt(express4().post(route, answer), path)).toEqual(expected);
});

test("a wildcard of Express 5 is a path or its segments, as the field asks", async () => {
  const Rest = extractable({
    path: optional("string", at("path", "rest")),
    first: optional("string", at("path", 0)),
    segments: optional(arrayOf("string"), at("path", "rest")),
    checked: optional("unknown", at("path", "rest"), { schema: z.string() }),
  });
  const { json } = await sendOnce(express5().post("/f/*rest", answerWith(Rest)), "/f/a/b.txt");
  expect(json).toEqual({ path: "a/b.txt", first: "a/b.txt", segments: ["a", "b.txt"], checked: "a/b.txt" });
});

test("Fastify counts through a prefix, up to its wildcard", async () => {
  const app = fastify();
  const handler = (request) => ({ ...Positions.extractSync(fromFastify(request)) });
  await app.register(async (inner) => inner.post("/:b/*", handler), { prefix: "/users/:a" }).ready();
  expect(await positionsAt(app.routing, "/users/5/15/x/y")).toEqual(["5", "15", "x/y"]);
});

test("Koa counts through a nested router", async () => {
  const inner = new Router().post(
    "/:b",
    (ctx) => (ctx.body = { ...Positions.extractSync(fromNode(ctx.request)) }),
  );
  const app = new Koa().use(new Router().use("/users/:a", inner.routes()).routes());
  expect(await positionsAt(app.callback(), "/users/5/15")).toEqual(["5", "15"]);
});

test("Hono counts through a mounted app", async () => {
  const inner = new Hono().post("/:b", (c) =>
    c.json(Positions.extractSync(fromRequest(c.req.raw, { params: c.req.param() }))),
  );
  const app = getRequestListener(new Hono().route("/users/:a", inner).fetch, {
    overrideGlobalObjects: false,
  });
  expect(await positionsAt(app, "/users/5/15")).toEqual(["5", "15"]);
});
