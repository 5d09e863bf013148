// Editors would mend these characters in a fixture, so they are put in here.
const { describeTypeCheck } = require("../support/typecheck.js");

describeTypeCheck(
  "a line separator or NUL that stands unescaped in a literal",
  {
    "line.ts": `import { Builder, Getter, Json } from "babel-plugin-derive/decorators";
      @Builder @Getter @Json export class Line {
        @Json({ rename: "k\u2028\0" }) end!: "a\u2028b" | 'c\0d';
        @Json({ skip: true }) mark?: \`e\u2029\${1}\`;
      }`,
    "main.ts": String.raw`import { Line } from "./line.js";
      const line = Line.builder().end("a\u2028b").end("c\0d").mark("e\u20291").build();
      const end: "a\u2028b" | "c\0d" = line.getEnd();
      export const json: Line.Json = { "k\u2028\0": end };`,
  },
  { versions: ["5.9", "7"] },
);
