import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";

@Extract
class Settings {
  @Extract({ env: true }) port = 80;
  @Extract({ env: true }) host;
  @Extract({ env: true, transform: Number }) limit = 2 ** 10;
}

const { port, host, limit } = Settings.extractSync(fromEnv({ PORT: "1", HOST: "2", LIMIT: "3" }));
assert.deepEqual([port, host, limit], [1, "2", 3]);
assert.throws(() => Settings.extractSync(fromEnv({})), /HOST/);
