const { createProject } = require("./project.js");

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";\n';
const CODEC = "{ from: Number, to: String }";

test.each([
  [
    "a computed key",
    'enum Channel { Mail = "mail" }\n@Json export class Consent { [Channel.Mail]!: boolean; }',
    /^warning: main.ts:3:\d+: .*computed key/,
  ],
  [
    "a class's codec that serves no type",
    `@Json({ codecs: { Bigg: ${CODEC} } }) export class Price { cents = 0; }`,
    /^warning: main.ts:2:\d+: No field of Price has a type called Bigg\./,
  ],
  [
    "a companion's codec that serves no type",
    `export const Prices = Json.of<number[]>({ codecs: { Bigg: ${CODEC} } });`,
    /^warning: main.ts:2:\d+: No type in Prices is called Bigg\./,
  ],
])("`types` warns of %s", (_, source, warning) => {
  const { status, stderr } = createProject({ "main.ts": IMPORT + source }).run("types");
  expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
});
