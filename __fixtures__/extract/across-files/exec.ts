import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";
import { Database } from "./database.js";

@Extract
export class Replica extends Database {
  @Extract({ env: true }) lag!: number;
}

const replica: Replica = Replica.extractSync(fromEnv({ NAME: "db", PORT: "5432", POOL: "4", LAG: "2", SECRET: "s" }));
assert.deepEqual({ ...replica }, { name: "db", kind: "database", port: 5432, address: "db:5432", pool: 4, lag: 2 });
assert.deepEqual([replica instanceof Replica, replica.secret()], [true, "s"]);
assert.deepEqual({ ...Database.extractSync(fromEnv({ NAME: "db", POOL: "4" })) }, { name: "db", kind: "database", port: 80, address: "db:80", pool: 1 });
assert.throws(() => Replica.extractSync(fromEnv({})), /NAME[^]*LAG/);
assert.throws(() => Database.extractSync(fromEnv({ NAME: "db", PORT: "-1" })), /The port is negative/);
