const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { text } = require("node:stream/consumers");
const { fromNode } = require("babel-plugin-derive/extract/node");
const express4 = require("express-4");
const multer = require("multer");
const { arrayOf, at, extractable, failureOf, optional } = require("./plans.js");
const { express4App, expressApp, fastifyApp, koaApp, sendOnce } = require("./servers.js");

const PATH = "/users/1/shops/a";
const JSON_BODY = { "content-type": "application/json" };
const Note = extractable({ note: optional("string", at("json", "note")) });
const note = (makeSource) => Note.extract(makeSource());
const failure = (words) => ({
  status: 500,
  json: { issues: [expect.objectContaining({ message: expect.stringContaining(words) })] },
});

describe.each([
  ["Express 4", express4App],
  ["Express 5", expressApp],
])("after multer on %s", (_, makeApp) => {
  const Upload = extractable({
    title: optional("string", at("multipart", "meta[title]")),
    photos: optional(arrayOf("unknown"), at("multipart", "photo")),
  });

  async function describeUpload(makeSource) {
    const { title, photos } = await Upload.extract(makeSource());
    return {
      title,
      photos: await Promise.all(photos.map(async (file) => [file.name, file.type, await file.text()])),
    };
  }

  async function upload(handle, middleware) {
    const form = new FormData();
    form.append("meta[title]", "Me");
    form.append("photo", new Blob(["pixels"], { type: "image/png" }), "José.png");
    const encoded = new Response(form);
    const headers = { "content-type": encoded.headers.get("content-type") };
    return sendOnce(makeApp(handle, [middleware]), PATH, headers, await encoded.text());
  }

  test.each([
    ["single", multer().single("photo")],
    ["array", multer().array("photo")],
    ["fields", multer().fields([{ name: "photo" }])],
    ["any", multer().any()],
  ])("%s gives a File", async (_, middleware) => {
    const { json } = await upload(describeUpload, middleware);
    expect(json).toEqual({ title: "Me", photos: [["José.png", "image/png", "pixels"]] });
  });

  test("the whole form holds the file", async () => {
    const Whole = extractable({ form: optional("unknown", at("multipart")) });
    const handle = (makeSource) => ({ name: Whole.extractSync(makeSource()).form.photo.name });
    expect((await upload(handle, multer().any())).json).toEqual({ name: "José.png" });
  });

  test("a file on disk fails only the field that reads it", async () => {
    const dest = mkdtempSync(join(tmpdir(), "extract-"));
    const response = await upload(describeUpload, multer({ dest }).single("photo"));
    rmSync(dest, { recursive: true });
    expect(response).toEqual(failure("take it from req.file"));
  });
});

test("bracketed keys are found after express.urlencoded has expanded them", async () => {
  const Filter = extractable({
    name: optional("string", at("form", "filter[name]")),
    tags: optional(arrayOf("string"), at("form", "tags[]")),
  });
  const app = express4App(
    (makeSource) => Filter.extract(makeSource()),
    [express4.urlencoded({ extended: true })],
  );
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  expect((await sendOnce(app, PATH, headers, "filter[name]=a&tags[]=b")).json).toEqual({
    name: "a",
    tags: ["b"],
  });
});

describe("a body that other code has read", () => {
  const send = (app, body = '{"note":"hi"}') => sendOnce(app, PATH, JSON_BODY, body);
  const parse = async (ctx, next) => {
    ctx.request.body = JSON.parse(await text(ctx.req));
    await next();
  };

  test("is found on Koa's request", async () => {
    expect((await send(koaApp(note, { middleware: [parse] }))).json).toEqual({ note: "hi" });
  });

  test("is not on the raw request of Koa or Fastify, and the issue says where it is", async () => {
    expect(await send(koaApp(note, { middleware: [parse], pick: (ctx) => ctx.req }))).toEqual(
      failure("Koa's ctx.request"),
    );
    const app = fastifyApp(note, { ownParsers: true, from: (request) => fromNode(request.raw) });
    expect(await send(app)).toEqual(failure("Fastify's request"));
  });

  test("is not the placeholder of Express 4", async () => {
    const consume = (req, res, next) => text(req).then(() => next());
    expect(await send(express4App(note, [express4.text(), consume]))).toEqual(
      failure("already read the body"),
    );
    expect(await send(express4App(note, [express4.json()]), "{  }")).toEqual({ status: 200, json: {} });
  });
});

test("a request without a stream gives its body, or says that it has lost it", async () => {
  const headers = { ...JSON_BODY, "content-length": "13" };
  expect(Note.extractSync(fromNode({ headers, body: { note: "hi" } })).note).toBe("hi");
  expect((await Note.extract(fromNode({ headers: {} }))).note).toBeUndefined();
  expect((await failureOf(Note.extract(fromNode({ headers })))).message).toContain("no stream to read");
});

test("fromNode reads a Fetch API request too", async () => {
  const request = new Request("http://localhost/", {
    method: "POST",
    headers: JSON_BODY,
    body: '{"note":"hi"}',
  });
  expect((await Note.extract(fromNode(request))).note).toBe("hi");
});
