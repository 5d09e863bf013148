const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { inspect, parseEnv } = require("node:util");
const { fromEnv } = require("babel-plugin-derive/extract");
const { fromConfigFile } = require("babel-plugin-derive/extract/node");
const { at, extractable, failureOf, optional, required } = require("./plans.js");

const directory = mkdtempSync(join(tmpdir(), "extract-"));
afterAll(() => rmSync(directory, { recursive: true }));

function save(name, content) {
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

const Settings = extractable({
  banner: required("string", at("config", "banner")),
  since: required("date", at("config", "since")),
  id: required("bigint", at("config", "db.id")),
});
const EXPECTED = { banner: "café\n2024-02-30", since: new Date("2024-02-29"), id: 9007199254740993n };
const load = async (path) => Settings.extract(fromConfigFile(path));
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each([
  ["app.toml", 'banner = """\ncafé\n2024-02-30"""\nsince = 2024-02-29\n[db]\nid = 9007199254740993\n'],
  [
    "APP.JSON",
    '{\n"banner": "café\\n2024-02-30",\n"since": "2024-02-29",\n"db": { "id": "9007199254740993" }\n}',
  ],
])("%s", (name, text) => {
  test.each([
    ["UTF-8", text],
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16LE and CRLF", utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 and no mark", utf16(text)],
  ])("saved with %s", async (_, content) => {
    expect(await load(save(name, content))).toEqual(EXPECTED);
  });

  test("named by a file URL", async () => {
    expect(await load(pathToFileURL(save(name, text)))).toEqual(EXPECTED);
  });
});

test.each([
  ["bare.json", '{\n  "password": hunter2\n}', "invalid JSON at line 2, column 15: unexpected character"],
  [
    "comma.json",
    '{\n  "password": "hunter2",\n}',
    "invalid JSON at line 3, column 1: JSON allows no trailing comma",
  ],
  ["comment.json", "// hunter2\n{}", "invalid JSON at line 1, column 1: JSON allows no comments"],
  ["nan.json", '{ "a": NaN }', "invalid JSON at line 1, column 8: JSON has no NaN"],
  ["fence.json", "```json\n{}\n```", "invalid JSON at line 1, column 1: remove the Markdown fence"],
  ["space.toml", "a =\u00a01", "invalid TOML at line 1, column 4: replace the no-break"],
  ["empty.json", "", "invalid JSON at line 1, column 1: unexpected end of the file"],
  ["list.json", '["hunter2"]', "it must hold a JSON object"],
  ["bare.toml", "a = 1\npassword = hunter2", "invalid TOML at line 2, column 12"],
  ["day.toml", 'password = "hunter2"\nsince = 2024-02-30', "invalid TOML at line 2, column 9: invalid date"],
  ["latin1.toml", Buffer.from('a = "café"', "latin1"), "it is neither UTF-8 nor UTF-16; save it as UTF-8"],
  ["app.yaml", "a: 1", "its name must end in .json or .toml"],
])("%s is refused with its path and the cause, but not its content", async (name, content, cause) => {
  const path = save(name, content);
  const error = await failureOf(load(path));
  expect(error.status).toBe(500);
  expect(error.message).toContain(`cannot load ${path}: ${cause}`);
  expect(inspect(error, { depth: null })).not.toContain("hunter2");
});

test("a missing file is refused at once", () => {
  expect(() => fromConfigFile(join(directory, "absent.toml"))).toThrow(/cannot load .*absent\.toml: ENOENT/);
});

test.each([
  ["text.json", '{ "server": "localhost:80" }', "number", '"server" is no table but a single value'],
  ["list.toml", "[[server]]\nport = 80", "number", '"server" is no table but a list'],
  ["date.toml", "server = 2024-01-01", "number", '"server" is no table'],
  ["time.toml", "server.port = 07:32:00", "date", "not only a time of day"],
])("%s gives an issue, and not the default", async (name, content, type, cause) => {
  const Server = extractable({ port: optional(type, at("config", "server.port")) });
  const error = await failureOf(Server.extract(fromConfigFile(save(name, content))));
  expect(error).toMatchObject({ status: 500, message: expect.stringContaining(cause) });
});

test("a list takes an index, and null is an unset table", () => {
  const keys = ["servers.0.port", "servers.1.port", "cache.port"];
  const Ports = extractable(
    Object.fromEntries(keys.map((key) => [key, optional("number", at("config", key))])),
  );
  const config = fromConfigFile(save("index.json", '{ "servers": [{ "port": 80 }], "cache": null }'));
  expect(Object.values(Ports.extractSync(config))).toEqual([80, undefined, undefined]);
});

describe(".env", () => {
  const TEXT = 'PORT=80\r\n# Comment\r\nexport HOSTS="a, b"\r\n';
  const Listen = extractable({
    port: required("number", at("env", "PORT")),
    hosts: required({ kind: "array", element: { kind: "string" } }, at("env", "HOSTS")),
  });

  test.each([".env", ".env.local", "prod.env"])("fromConfigFile names the way to read %s", (name) => {
    expect(() => fromConfigFile(save(name, TEXT))).toThrow(
      "start Node.js with --env-file, and use fromEnv()",
    );
  });

  test("is read through --env-file", () => {
    const script = `require("babel-plugin-derive/extract").fromEnv().get({ key: "HOSTS" })`;
    const args = [`--env-file=${save(".env", TEXT)}`, "-p", script];
    expect(execFileSync(process.execPath, args, { cwd: __dirname, encoding: "utf8" })).toBe("a, b\n");
  });

  test.each(["", "\uFEFF"])("is read through parseEnv, after the mark %j", (mark) => {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(save(".env", mark + TEXT)));
    expect(Listen.extractSync(fromEnv({ PORT: "1" }), fromEnv(parseEnv(text)))).toEqual({
      port: 1,
      hosts: ["a", "b"],
    });
    expect(Listen.extractSync(fromEnv(parseEnv(text))).port).toBe(80);
  });
});
