const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { loadFile, ROOT } = require("../support/load.js");
const { COMPILERS, createTypeProject } = require("../support/typecheck.js");

const EXAMPLE = join(ROOT, "examples/config");
const names = [
  "package.json",
  "tsconfig.json",
  ...readdirSync(join(EXAMPLE, "src")).map((name) => `src/${name}`),
];
const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(EXAMPLE, name), "utf8")]));

const MISTAKES = `
import { gateway } from "./gateway.js";
// @ts-expect-error: a backend, three levels down, has no URL
gateway("a").route("/").upstream().backend().weight(2).end();
// @ts-expect-error: the route has no upstream
gateway("a").route("/", (route) => route.timeoutMs(1));
// @ts-expect-error: the key is missing
gateway("a").tls().certificate("c").end();
`;

test("prints both environments", () => {
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  try {
    loadFile(join(EXAMPLE, "src/main.ts"));
    expect(log.mock.calls.flat()).toEqual([
      "localhost:8080, no TLS",
      "  /assets: 30000 ms, unchecked",
      "    -> cdn.internal (weight 1)",
      "shop.example:443, /etc/letsencrypt/live/shop.example/fullchain.pem",
      "  /assets: 30000 ms, unchecked",
      "    -> cdn.internal (weight 1)",
      "  /api: 5000 ms, GET /health every 10s for 200/204",
      "    x-forwarded-proto: https",
      "    -> api-1.internal:3000 (weight 3)",
      "    -> api-2.internal:3000 (weight 1)",
      "  /search: 30000 ms, tcp 9200",
      "    -> search.internal:9200 (weight 1)",
    ]);
  } finally {
    log.mockRestore();
  }
});

describe("with its committed declarations", () => {
  let project;
  beforeAll(() => {
    project = createTypeProject({ ...files, "src/mistakes.ts": MISTAKES });
  });
  afterAll(() => project.remove());

  test("they are current", () => {
    expect(project.derive("types", "--check")).toEqual({ status: 0, output: expect.any(String) });
  });

  test.each(Object.keys(COMPILERS))("tsc %s accepts the example, and refuses mistakes", (version) => {
    expect(project.tsc(version)).toEqual({ status: 0, output: "" });
  });
});
