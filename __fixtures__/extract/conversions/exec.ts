import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromConfig, fromEnv } from "babel-plugin-derive/extract";

export type Level = "debug" | "info";
export type Many<T> = readonly T[];
export enum Mode {
  Fast = "fast",
  Safe = "safe",
}

@Extract
export class Settings {
  @Extract({ env: true }) name = "app";
  @Extract({ env: true }) maxRetries = -1;
  @Extract({ env: true }) quota = 0n;
  @Extract({ env: true }) verbose = true;
  @Extract({ env: true }) since = new Date(0);
  @Extract({ env: true }) homeURL?: URL;
  @Extract({ env: true }) level: Level = "info";
  @Extract({ env: true }) version: 1 | 2 | "next" = 1;
  @Extract({ env: true }) mode: Mode = Mode.Safe;
  @Extract({ env: true }) ports: Many<number> = [];
  @Extract({ env: true }) levels: Array<Level> = [];
  @Extract({ env: true }) weights = [0.5];
  @Extract({ env: true }) _anything?: unknown;
  @Extract({ config: true }) proxy: string | null = "direct";
}

const cases: [keyof Settings, string, string, unknown][] = [
  ["name", "NAME", "", ""],
  ["maxRetries", "MAX_RETRIES", " 0 ", 0],
  ["maxRetries", "MAX_RETRIES", "", -1],
  ["quota", "QUOTA", "9007199254740993", 9007199254740993n],
  ["verbose", "VERBOSE", "false", false],
  ["since", "SINCE", "2024-02-29", new Date("2024-02-29")],
  ["level", "LEVEL", "debug", "debug"],
  ["version", "VERSION", "2", 2],
  ["version", "VERSION", "next", "next"],
  ["mode", "MODE", "fast", Mode.Fast],
  ["ports", "PORTS", "80, 443", [80, 443]],
  ["levels", "LEVELS", "info,debug", ["info", "debug"]],
  ["weights", "WEIGHTS", "1,2", [1, 2]],
  ["_anything", "ANYTHING", "5", "5"],
];
for (const [field, key, text, value] of cases) {
  assert.deepEqual(Settings.extractSync(fromEnv({ [key]: text }))[field], value);
}
assert.equal(Settings.extractSync(fromEnv({ HOME_URL: "http://localhost" })).homeURL?.href, "http://localhost/");
assert.equal(Settings.extractSync(fromConfig({ proxy: null })).proxy, null);

const refused = { MAX_RETRIES: "12abc", QUOTA: "1.5", VERBOSE: "maybe", SINCE: "2024-02-30", HOME_URL: "/a", LEVEL: "loud", MODE: "Fast", PORTS: "80,x" };
for (const [key, text] of Object.entries(refused)) {
  assert.throws(() => Settings.extractSync(fromEnv({ [key]: text })), { status: 500, message: new RegExp(key) });
}
