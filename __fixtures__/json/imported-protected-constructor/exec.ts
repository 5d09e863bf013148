import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import type { Account } from "./account.js";

const Patch = Json.of<Partial<Account>>();
const Named = Json.of<Pick<Account, "name">>();

// Only the modifier of a parameter property hides it, and not that of its constructor.
assert.deepEqual(Patch.fromJSON({ name: "Ann", level: 2 }), { name: "Ann" });
assert.deepEqual(Patch.toJSON({ name: "Ann" }), { name: "Ann" });
assert.deepEqual(Named.fromJSON({ name: "Ann" }), { name: "Ann" });
