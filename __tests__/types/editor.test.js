const { join, relative } = require("node:path");
const { LANGUAGE_SERVERS } = require("./language-servers.js");
const { VERSIONS, declaredProject, importing } = require("./project.js");

const MAIN = [
  'import { Server } from "./server.js";',
  'const server = Server.builder().host("localhost").build();',
  "server.getHost();",
  'Server.new("localhost").getPort();',
  'Server.builder().tag("a");',
  'import { Point } from "./point.js";',
  "new Point().getX();",
];

const project = declaredProject(
  {
    "server.ts": `${importing("Builder", "Getter", "New")}
@Builder @Getter @New
export class Server {
  /** The name to "listen" on. */
  host!: string;
  #port = 8080;
  @Builder({ each: "tag" }) tags: string[] = [];
}`,
    "point.js": `${importing("Getter")}@Getter export class Point {\r\n  x = 0;\r\n}`,
    "main.ts": MAIN.join("\n"),
  },
  { compilerOptions: { allowJs: true, types: [], lib: ["es2022"] } },
);

/** The position just after the dot of `.name`. */
function at(member) {
  const line = MAIN.findIndex((text) => text.includes(`.${member}(`));
  return { line, character: MAIN[line].indexOf(`.${member}(`) + 1 };
}

describe.each(VERSIONS)("the language server of TypeScript %s", (version) => {
  let server;
  beforeAll(() => {
    server = LANGUAGE_SERVERS[version](project.root);
    return server.open(join(project.root, "main.ts"));
  });
  afterAll(() => server.stop());

  test.each([
    ["getHost", ["getHost", "getPort", "toBuilder"]],
    ["builder", ["builder", "new"]],
    ["host", ["host", "port", "tryBuild"]],
  ])("completes .%s", async (member, expected) => {
    expect(await server.completions(at(member))).toEqual(expect.arrayContaining(expected));
  });

  test.each([
    ["getHost", "server.ts", "host!: string;"],
    ["getPort", "server.ts", "#port = 8080;"],
    ["host", "server.ts", "host!: string;"],
    ["tag", "server.ts", "tags: string[] = [];"],
    ["builder", "server.ts", "@Builder @Getter @New"],
    ["build", "server.ts", "@Builder @Getter @New"],
    ["new", "server.ts", "@New"],
    ["getX", "point.js", "x = 0;"],
  ])("goes from .%s to its definition in %s, at %s", async (member, name, text) => {
    const places = (await server.definitions(at(member))).map(({ file, line, character }) => {
      const found = relative(project.root, file);
      return `${found}: ${project.read(found).split(/\r?\n/)[line].slice(character)}`;
    });
    expect([...new Set(places)]).toEqual([`${name}: ${text}`]);
  });

  test.each([
    ["getHost", "getHost(): string", 'The name to "listen" on.'],
    ["host", "host(host: string)", 'The name to "listen" on.'],
    ["getPort", "getPort(): number", "port"],
    ["new", "(host: string): Server", "Creates an instance"],
  ])("shows the signature and the doc comment of .%s", async (member, signature, doc) => {
    const [, after] = (await server.hover(at(member))).split(signature);
    expect(after).toContain(doc);
  });
});
