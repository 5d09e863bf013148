const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { inspect } = require("node:util");
const { fromConfigFile } = require("babel-plugin-derive/extract/node");
const { at, extractable, failureOf, required } = require("./plans.js");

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
    "invalid JSON at line 3, column 1: Expected double-quoted",
  ],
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
