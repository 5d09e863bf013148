import { extractFields } from "./engine/fields.js";
import { toExtractError } from "./engine/report.js";
import { createChecked } from "./engine/rules.js";
import { openScope } from "./engine/scope.js";
import { runAsync, runSync, type Task } from "./engine/task.js";
import type { Plan } from "./plan.js";
import type { Source } from "./source.js";

function checkSources(className: string, sources: readonly Partial<Source>[]): void {
  const index = sources.findIndex(
    (source) => typeof source?.supports !== "function" || typeof source.get !== "function",
  );
  if (index === -1) return;
  throw new TypeError(
    `Cannot extract ${className}: argument ${index + 1} is not a source. ` +
      "Wrap it in fromRequest(), fromNode(), fromEnv(), fromObject() or the like.",
  );
}

function* extractClass<T>(plan: Plan<T>, sources: readonly Source[]): Task<T> {
  checkSources(plan.name, sources);
  const scope = openScope(plan, sources);
  yield* extractFields(scope);
  return createChecked(scope, (problems) => toExtractError(plan.name, problems)) as T;
}

/** What a generated `extract()` calls. */
export function extractWith<T>(plan: Plan<T>, sources: readonly Source[]): Promise<T> {
  return runAsync(extractClass(plan, sources));
}

/** What a generated `extractSync()` calls. */
export function extractWithSync<T>(plan: Plan<T>, sources: readonly Source[]): T {
  return runSync(extractClass(plan, sources), plan.name);
}
