import type { Source } from "../source.js";
import { own } from "../values.js";

/** Serves `config` from an object; the key `db.url` reads `config.db.url`. */
export function fromConfig(config: object): Source {
  return {
    supports: ({ kind }) => kind === "config",
    get: ({ key }) => String(key).split(".").reduce<unknown>(own, config),
  };
}
