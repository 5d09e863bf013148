const { join } = require("node:path");
const { LANGUAGE_SERVERS } = require("./language-servers.js");
const { VERSIONS, declaredProject, importing } = require("./project.js");

const MAIN = [
  'import { Server } from "./server.js";',
  'const server = Server.builder().host("localhost").build();',
  "server.getHost();",
  'Server.new("localhost").getPort();',
];

const project = declaredProject(
  {
    "server.ts": `${importing("Builder", "Getter", "New")}
@Builder @Getter @New
export class Server {
  /** The name to "listen" on. */
  host!: string;
  #port = 8080;
}`,
    "main.ts": MAIN.join("\n"),
  },
  { compilerOptions: { types: [], lib: ["es2022"] } },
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
    ["getHost", "getHost(): string", 'The name to "listen" on.'],
    ["host", "host(host: string)", 'The name to "listen" on.'],
    ["getPort", "getPort(): number", "port"],
    ["new", "(host: string): Server", "Creates an instance"],
  ])("shows the signature and the doc comment of .%s", async (member, signature, doc) => {
    const [, after] = (await server.hover(at(member))).split(signature);
    expect(after).toContain(doc);
  });
});
