import assert from "node:assert/strict";
import { Extract, Skip } from "babel-plugin-derive/decorators";
import { fromConfig, fromEnv, fromObject, type Source } from "babel-plugin-derive/extract";

@Extract
export class Ports {
  @Extract({ env: "PORT", config: "http.port" }) envFirst!: number;
  @Extract({ config: "http.port", env: "PORT" }) configFirst!: number;
  isAdmin = false;
  @Extract({ skip: true }) skipped = "kept";
  @Skip hidden = "kept";
}

const state = (...sources: Source[]) => {
  const { envFirst, configFirst, isAdmin, skipped, hidden } = Ports.extractSync(...sources);
  return [envFirst, configFirst, isAdmin, skipped, hidden];
};
const config = fromConfig({ http: { port: 2 }, isAdmin: true });
assert.deepEqual(state(config, fromEnv({ PORT: "1", IS_ADMIN: "1" })), [1, 2, false, "kept", "kept"]);
assert.deepEqual(state(fromObject({ envFirst: 9, isAdmin: true, skipped: "x", hidden: "x" }), config), [2, 2, true, "kept", "kept"]);

const own: Source = { supports: ({ kind }) => kind === "env", get: ({ field }) => String(field.length) };
assert.deepEqual(state(own).slice(0, 2), [8, 11]);
