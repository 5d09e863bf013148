import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Node, Page, Role } from "./first.js";
import type { Node as Named } from "./second.js";

const target = "draft-2020-12";
const object = (properties: object, required: string[]): object => ({ type: "object", properties, required });
const [id, role] = [{ type: "number", minimum: 1 }, { type: "string", enum: ["admin", "guest"] }];

@Json
export class Graph extends Node {
  named!: Named;
  roles!: Page<Role>;
}

// Two types of one name stay apart.
const [next, parent] = [{ $ref: "#/$defs/Node_" }, { $ref: "#/$defs/Node" }];
assert.deepEqual(Graph["~standard"].jsonSchema.input({ target }), {
  ...object({ id, next, named: parent, roles: object({ items: { type: "array", items: role } }, ["items"]) }, [
    "id",
    "named",
    "roles",
  ]),
  $defs: { Node_: object({ id, next }, ["id"]), Node: object({ name: { type: "string" }, parent }, ["name"]) },
});

assert.deepEqual(
  Json.of<Partial<Pick<Node, "id">> & { role: Role }>()["~standard"].jsonSchema.input({ target }),
  object({ id, role }, ["role"]),
);
