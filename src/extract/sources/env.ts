import type { Source } from "../source.js";
import { own } from "../values.js";

/** Serves `env` from the given variables, or from `process.env` where the platform has one. */
export function fromEnv(env: object | undefined = globalThis.process?.env): Source {
  return {
    supports: ({ kind }) => kind === "env",
    get: ({ key }) => own(env, String(key)),
  };
}
