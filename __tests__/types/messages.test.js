const { VERSIONS, declaredProject, importing } = require("./project.js");

const project = declaredProject(
  {
    "server.ts": `${importing("Builder")}
@Builder export class Host { hostName!: string; portNumber!: number; }
@Builder export class Server extends Host { rootFolder!: string; logFolder?: string; }`,
    "one.ts": 'import { Host } from "./server.js";\nHost.builder().portNumber(1).build();',
    "two.ts": 'import { Server } from "./server.js";\nServer.builder({ hostName: "" }).build();',
  },
  { compilerOptions: { types: [], lib: ["es2022"] } },
);

test.each(VERSIONS)("tsc %s names the missing fields of a builder, and no others", (version) => {
  const errors = project.tsc(version).output.split(/\n(?=\S)/);
  const namesIn = (error) => [...new Set(error.match(/hostName|portNumber|\w+Folder/g))].sort();
  expect(errors.map((error) => [error.match(/^.*?\(\d+/)[0], namesIn(error)])).toEqual([
    ["one.ts(2", ["hostName"]],
    ["two.ts(2", ["portNumber", "rootFolder"]],
  ]);
  for (const error of errors) expect(error).toContain("missingFields");
});
