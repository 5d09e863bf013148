import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";
import { hasTag, isRecord, own } from "../values.js";

/** Whether the step could have been there. `null` is a table that was left unset. */
function canHold(holder: unknown, step: string): boolean {
  if (Array.isArray(holder)) return /^\d+$/.test(step);
  return holder === undefined || holder === null || (isRecord(holder) && !hasTag(holder, "Date"));
}

function entryAt(config: object, key: string): unknown {
  return key.split(".").reduce<unknown>((holder, step, index, steps) => {
    const value = own(holder, step);
    if (value !== undefined || index === 0 || canHold(holder, step)) return value;
    const parent = JSON.stringify(steps.slice(0, index).join("."));
    const found = Array.isArray(holder) ? "a list" : "a single value";
    throw new Refusal(
      500,
      `config entry ${parent} is no table but ${found}, so it has no ${JSON.stringify(step)}`,
    );
  }, config);
}

/** Serves `config` from an object; the key `db.url` reads `config.db.url`. */
export function fromConfig(config: object): Source {
  return {
    supports: ({ kind }) => kind === "config",
    get: ({ key }) => entryAt(config, String(key)),
  };
}
