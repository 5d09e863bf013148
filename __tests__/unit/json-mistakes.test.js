// A mistake in the program must not look like bad input, which a server would answer with 400.
const { fromRequest } = require("babel-plugin-derive/extract");
const { defaultToolchain, load } = require("../support/load.js");

const IMPORT = 'import { Check, Extract, Json } from "babel-plugin-derive/decorators";';
const BASE = `${IMPORT}
  @Json export class Base { @Json({ rename: "n" }) name = ""; @Json({ skip: true }) hits = 0; }
  @Json export class Sealed { @Json({ skip: false }) #value = 1; }
  export class Bare {}
  export interface Plain { name: string }`;

const MISTAKES = [
  ["@Json class Wrong extends Base { name = 'a'; }", 'declares "name" again'],
  [
    "@Json class Wrong extends Sealed { @Json({ rename: 'v' }) value = 1; }",
    'also has a field called "value"',
  ],
  ['@Json class Wrong { value!: Pick<Base, "hits">; }', 'Pick names "hits"'],
  ["@Json class Wrong { value!: Partial<Bare>; }", "Partial needs the keys of Bare"],
  ["@Json class Wrong { value!: Base & { name: string }; }", "Make them agree"],
  ["@Json class Wrong { value!: Bare; }", "Bare has no static fromJSON"],
  ["@Json class Wrong { value!: Plain; }", "Plain has no reader"],
  ["const any = /a/i; @Json class Wrong { @Check({ pattern: any }) text = 'a'; }", "no flag but u"],
];

describe.each(["inline", "import"])("helpers: %s", (helpers) => {
  test.each(MISTAKES)("%s", async (source, message) => {
    const { Wrong, Holder, Body } = load(
      {
        "base.ts": BASE,
        "main.ts": `${IMPORT} import { Bare, Base, Sealed, type Plain } from "./base.js";
          ${source} export { Wrong };
          const codec = { from: (data) => Wrong.fromJSON(data), to: (value) => value };
          @Json export class Holder { @Json({ codec }) inner!: Wrong; }
          @Extract export class Body { @Extract({ json: true, schema: Wrong }) body!: Wrong; }`,
      },
      defaultToolchain({ helpers }),
    );
    const data = { value: {} };
    const error = expect.objectContaining({ name: "TypeError", message: expect.stringContaining(message) });
    for (const read of [Wrong.fromJSON, Wrong.tryFromJSON, Wrong["~standard"].validate])
      expect(() => read(data)).toThrow(error);
    expect(() => Holder.tryFromJSON({ inner: data })).toThrow(error);

    const headers = { "content-type": "application/json" };
    const request = new Request("http://localhost/", { method: "POST", headers, body: JSON.stringify(data) });
    await expect(Body.extract(fromRequest(request))).rejects.toMatchObject({ status: 500, cause: error });
  });
});
