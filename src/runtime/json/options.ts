// The field options that run the user's code on the way in.
import type { SchemaResult, StandardSchema } from "../standard-schema.js";
import { refusedBy } from "./failure.js";
import { addFinding, mismatch, type JsonPath, type Run } from "./run.js";

/** `data` is what the JSON had, and `value` what was made of it. */
export function applySchema(schema: StandardSchema, value: unknown, data: unknown, run: Run): unknown {
  let result: SchemaResult<unknown> | Promise<unknown>;
  try {
    result = schema["~standard"].validate(value);
  } catch (error) {
    return refusedBy(run, error, data, "the schema");
  }
  if ("then" in result) {
    result.then(undefined, () => {});
    return addFinding(run, { path: [], message: "The schema is asynchronous, and fromJSON cannot wait." });
  }
  if (!result.issues) return result.value;
  if (result.issues.length === 0) return mismatch(run, data, "a value that the schema accepts");
  for (const { message, path = [] } of result.issues) {
    const steps = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
    const keys: JsonPath = steps.map((step) => (typeof step === "number" ? step : String(step)));
    addFinding(run, { path: keys, message: String(message), about: data });
  }
  return undefined;
}
