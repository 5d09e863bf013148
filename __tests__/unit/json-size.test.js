const { transformSync } = require("esbuild");
const { compile, defaultToolchain, load } = require("../support/load");

const IMPORT = 'import { Builder, Check, Json } from "babel-plugin-derive/decorators";';
const FIELDS = `id!: number; @Check({ format: "email" }) email!: string; name!: string; joined!: Date;
  role: "admin" | "guest" = "guest"; tags: string[] = []; note?: string; scores?: Record<string, number>;`;
const CLASS = `${IMPORT} @Json export class User { ${FIELDS} }`;

function minified(source, options) {
  const toolchain = defaultToolchain(options);
  const { code } = compile(source, "user.ts", { plugins: toolchain.plugins.slice(0, 1) });
  return transformSync(code, { minify: true, format: "esm" }).code;
}

describe.each(["inline", "import"])("helpers: %s", (helpers) => {
  const without = { helpers, jsonSchema: false };

  test("JSON Schema adds at most 25% to a minified class", () => {
    const growth = minified(CLASS, { helpers }).length / minified(CLASS, without).length;
    expect(growth).toBeGreaterThan(1);
    expect(growth).toBeLessThanOrEqual(1.25);
  });

  test("it adds nothing to a class without @Json", () => {
    const source = `${IMPORT} @Builder export class User { ${FIELDS} }`;
    expect(minified(source, { helpers })).toBe(minified(source, without));
  });

  test("`jsonSchema: false` leaves it out, and asking for it throws", () => {
    const source = `${CLASS} export const Users = Json.of<Partial<User>[]>();`;
    expect(minified(source, { helpers })).toMatch(/properties:/);
    expect(minified(source, without)).not.toMatch(/properties:|openapi/);
    const { User, Users } = load(source, defaultToolchain(without));
    expect(Users.fromJSON([{ id: 1 }])).toEqual([{ id: 1 }]);
    for (const { "~standard": standard } of [User, Users])
      expect(() => standard.jsonSchema.input({ target: "draft-07" })).toThrow("`jsonSchema: false`");
  });
});

test("a class without rules has no code for them", () => {
  const withoutRule = CLASS.replace(/@Check\(.*?\)/, "");
  const [ruled, plain] = [CLASS, withoutRule].map((source) => minified(source, { helpers: "import" }));
  expect([ruled, plain].map((code) => /\$rules|\$check|\$obey|isEmail/.test(code))).toEqual([true, false]);
});
