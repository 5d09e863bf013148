import assert from "node:assert/strict";
import { Check, Enum, Json } from "babel-plugin-derive/decorators";
import { z } from "zod";

const target = "draft-2020-12";
const string = { type: "string" };

/** Someone who may sign in. */
@Json({ renameAll: "snake_case", unknownKeys: "refuse", describe: true })
export class User {
  /** Where mail goes. */
  @Check({ format: "email" }) emailAddress!: string;
  @Check({ integer: true, exclusiveMinimum: 17 }) age = 18;
  role: "admin" | "guest" = "guest";
  @Json({ alias: ["pass"], writeOnly: true }) password!: string;
  @Json({ readOnly: true }) joined = new Date();
  nick?: string | null;

  @Json get isAdmin(): boolean {
    return this.role === "admin";
  }
}

const { input, output } = User["~standard"].jsonSchema;
const shared = {
  email_address: { type: "string", format: "email", description: "Where mail goes." },
  nick: { anyOf: [string, { type: "null" }] },
};
const [age, role] = [
  { type: "integer", exclusiveMinimum: 17, default: 18 },
  { type: "string", enum: ["admin", "guest"], default: "guest" },
];
assert.deepEqual(input({ target }), {
  type: "object",
  description: "Someone who may sign in.",
  properties: {
    ...shared,
    age,
    role,
    password: { ...string, writeOnly: true },
    joined: { readOnly: true },
    is_admin: { readOnly: true },
  },
  required: ["email_address", "password"],
  additionalProperties: false,
});
assert.deepEqual(output({ target }), {
  type: "object",
  description: "Someone who may sign in.",
  properties: {
    ...shared,
    age,
    role,
    joined: { type: "string", format: "date-time", readOnly: true },
    is_admin: { type: "boolean", readOnly: true },
  },
  required: ["email_address", "age", "role", "joined", "is_admin"],
  additionalProperties: false,
});

type Properties = Record<string, unknown>;
const forOpenApi = input({ target: "openapi-3.0" })["properties"] as Properties;
assert.deepEqual(
  [forOpenApi["age"], forOpenApi["nick"]],
  [{ type: "integer", minimum: 17, exclusiveMinimum: true, default: 18 }, { type: "string", nullable: true }],
);
assert.throws(() => input({ target: "draft-04" }), /Unknown target draft-04. Use draft-2020-12, draft-07 or openapi-3.0/);
// Each call gives a schema of the caller's own.
delete input({ target })["type"];
assert.equal(input({ target })["type"], "object");

/** Not asked for. */
@Json
export class Parts {
  /** Nor this. */
  pair!: [string, number];
  @Json({ schema: z.string().max(3) }) short!: string;
  @Json({ codec: { from: RegExp, to: String, jsonSchema: { type: "string", format: "regex" } } }) known!: RegExp;
  @Json({ codec: { from: RegExp, to: String } }) unknown!: RegExp;
}
const parts = (target: string): Properties => Parts["~standard"].jsonSchema.input({ target })["properties"] as Properties;
const pair = { type: "array", minItems: 2, maxItems: 2 };
assert.deepEqual(parts(target), {
  pair: { ...pair, prefixItems: [string, { type: "number" }] },
  short: { type: "string", maxLength: 3 },
  known: { type: "string", format: "regex" },
  unknown: {},
});
assert.deepEqual(parts("draft-07")["pair"], { ...pair, items: [string, { type: "number" }] });

// The root is the object itself, also of a recursive type.
export interface Tree {
  children: Tree[];
}
export const Tree = Json.of<Tree>();
const tree = (shelf: string): Properties => ({
  type: "object",
  properties: { children: { type: "array", items: { $ref: `#/${shelf}/Tree` } } },
  required: ["children"],
});
assert.deepEqual(Tree["~standard"].jsonSchema.input({ target }), { ...tree("$defs"), $defs: { Tree: tree("$defs") } });
assert.deepEqual(Tree["~standard"].jsonSchema.output({ target: "draft-07" }), {
  ...tree("definitions"),
  definitions: { Tree: tree("definitions") },
});

@Enum
@Json({ tag: "kind" })
export abstract class Shape {}
export class Dot extends Shape {}
export class Circle extends Shape {
  radius!: number;
}
const kind = (name: string): Properties => ({ type: "string", enum: [name] });
assert.deepEqual(Shape["~standard"].jsonSchema.input({ target }), {
  type: "object",
  anyOf: [
    { type: "object", properties: { kind: kind("Dot") }, required: ["kind"] },
    { type: "object", properties: { kind: kind("Circle"), radius: { type: "number" } }, required: ["kind", "radius"] },
  ],
});
