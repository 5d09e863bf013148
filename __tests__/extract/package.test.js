const { spawnSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { ExtractError } = require("babel-plugin-derive/extract");
const { buildSync } = require("esbuild");
const { at, extractable, required } = require("./plans.js");

const root = join(__dirname, "../..");
const project = mkdtempSync(join(tmpdir(), "extract-"));

beforeAll(() => {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules/babel-plugin-derive"), "junction");
  for (const name of ["@types", "fastify", "hono", "zod"]) {
    symlinkSync(join(root, "node_modules", name), join(project, "node_modules", name), "junction");
  }
});
afterAll(() => rmSync(project, { recursive: true }));

function node(...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  return { output: stdout + stderr, status };
}

function typecheck(file, source, compilerOptions) {
  writeFileSync(join(project, file), source);
  const strict = { strict: true, exactOptionalPropertyTypes: true, module: "nodenext", noEmit: true };
  const config = { files: [file], compilerOptions: { ...strict, ...compilerOptions } };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
  return node(require.resolve("typescript/bin/tsc"));
}

test("bundles for a browser, and runs with no process", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export * from "babel-plugin-derive/extract";', resolveDir: project },
    bundle: true,
    platform: "browser",
    globalName: "extract",
    write: false,
  });
  const browser = runInNewContext(`${outputFiles[0].text}; extract`);
  const { plan } = extractable({ since: required("date", [at("env", "PATH"), at("config", "since")]) });
  const { since } = browser.extractWithSync(plan, [
    browser.fromEnv(),
    browser.fromConfig({ since: new Date(5) }),
  ]);
  expect(since.getTime()).toBe(5);
  expect(() => browser.extractWithSync(plan, [])).toThrow(ExtractError);
});

test("CommonJS and module bundles recognise each other's errors and sources", () => {
  const script = `
    import { createRequire } from "node:module";
    const load = async (name) => [await import(name), createRequire(import.meta.url)(name)];
    const cores = await load("babel-plugin-derive/extract");
    const nodes = await load("babel-plugin-derive/extract/node");
    const field = { name: "a", places: [{ kind: "query", key: "a" }], type: { kind: "string" } };
    for (const { ExtractError, extractWith } of cores) {
      for (const { fromConfigFile, fromNode } of nodes) {
        try { fromConfigFile("absent.json"); } catch (error) { console.log(error instanceof ExtractError); }
        const sources = [fromNode({ url: "/?a=%", headers: {} })];
        await extractWith({ name: "A", fields: [field] }, sources).catch((error) => console.log(error.status));
      }
    }`;
  writeFileSync(join(project, "bundles.mjs"), script);
  expect(node("bundles.mjs").output).toBe("true\n400\n".repeat(4));
});

test("a subclass of ExtractError matches only its own instances", () => {
  class Special extends ExtractError {}
  expect(new Special([])).toBeInstanceOf(ExtractError);
  expect(new Special([])).toBeInstanceOf(Special);
  expect(new ExtractError([])).not.toBeInstanceOf(Special);
});

test.each(["bare.mts", "bare.cts"])("the declarations need neither DOM nor Node.js types in %s", (file) => {
  const source = `
    import { fromEnv, type ExtractIssue, type Source, type Spec, type StandardSchema } from "babel-plugin-derive/extract";
    import { fromConfigFile } from "babel-plugin-derive/extract/node";
    export const sources: Source[] = [fromEnv(), fromConfigFile("a.toml")];
    export type Used = [ExtractIssue, Spec, StandardSchema];`;
  expect(typecheck(file, source, { lib: ["es2020"], types: [], skipLibCheck: false })).toEqual({
    output: "",
    status: 0,
  });
});

test.each([[["es2023"]], [["es2023", "dom"]]])("real requests need no cast with lib %j", (lib) => {
  const source = `
    import type { IncomingMessage } from "node:http";
    import type { Http2ServerRequest } from "node:http2";
    import { ExtractError, fromEnv, fromRequest, type StandardSchema } from "babel-plugin-derive/extract";
    import { fromConfigFile, fromFastify, fromNode } from "babel-plugin-derive/extract/node";
    import type { FastifyRequest } from "fastify";
    import type { Context } from "hono";
    import { z } from "zod";
    interface ExpressRequest extends IncomingMessage { params: { id: string }; body: any }
    declare const message: IncomingMessage | Http2ServerRequest | ExpressRequest;
    declare const request: FastifyRequest<{ Params: { id: string } }>;
    declare const c: Context;
    declare const error: unknown;
    fromNode(message);
    fromFastify(request);
    fromRequest(new Request(""), { params: Promise.resolve({ id: "1" }) });
    fromRequest(c.req.raw, { params: c.req.param() });
    fromEnv(process.env);
    fromConfigFile(new URL("a.toml", import.meta.url));
    if (error instanceof ExtractError) c.json(error.issues, error.status);
    export const schema: StandardSchema<number> = z.number();`;
  expect(typecheck("servers.mts", source, { lib, types: ["node"], skipLibCheck: true })).toEqual({
    output: "",
    status: 0,
  });
});
