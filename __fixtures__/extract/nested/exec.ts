import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";
import { Database } from "./database.js";

export interface Limits {
  size: number;
}

@Extract
export class Cache {
  @Extract({ env: "CACHE_SIZE" }) size!: number;
}

@Extract
export class App {
  @Extract({ nested: true }) database!: Database;
  @Extract({ nested: Cache }) limits?: Limits;
}

const app = App.extractSync(fromEnv({ DB_NAME: "shop", CACHE_SIZE: "5" }));
assert.ok(app.database instanceof Database && app.limits instanceof Cache);
assert.deepEqual([app.database.name, app.limits.size], ["shop", 5]);
assert.equal(App.extractSync(fromEnv({ DB_NAME: "shop" })).limits, undefined);
assert.throws(() => App.extractSync(fromEnv({})), /database\.name/);
