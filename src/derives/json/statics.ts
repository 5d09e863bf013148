// The public members, and the static through which other classes read this one.
import { lines, quote, type Code } from "../../expansion/code.js";
import { braced, docComment, type TypePrinter } from "../../expansion/type-printer.js";
import { jsonTypeOf } from "./class-types.js";
import { useOfParameters } from "./generics.js";
import type { JsonTarget } from "./options.js";
import { FROM_JSON, nextLevel } from "./reading/value.js";
import { JSON_SCHEMA } from "./schema/values.js";

const STANDARD = "~standard";

function issuesType(types: TypePrinter): string {
  const issue = types.support(`type JsonIssue = { path: (string | number)[]; message: string };`);
  return `${issue}[]`;
}

export function addToJson(target: JsonTarget, body: Code): void {
  target.add({
    name: "toJSON",
    doc: "The instance as plain JSON data. `JSON.stringify` calls it.",
    body,
    type: (types) => `(): ${jsonTypeOf(target, types)}`,
    breaksOverride: true,
  });
}

function addEntry(target: JsonTarget, read: Code): void {
  const { model, self } = target;
  const byHand = "return $$readByHand(this, data, run, this.name);";
  const body = model.staticMembers.has("fromJSON")
    ? byHand
    : lines(`if (this !== ${self}) ${byHand}`, `return ${nextLevel(read, "data")};`);
  target.add({ name: FROM_JSON, isStatic: true, parameters: ["data", "run", "depth"], body });
}

/** tsc wants a subclass's statics to fit its base's, and JSON that has lost a key of the base's does not. */
function mayDifferFromBase(target: JsonTarget, types: TypePrinter): boolean {
  const { model } = target;
  const inherited = new Set(
    types.relatives.basesOf(model).flatMap(({ fields }) => fields.map(({ key }) => key)),
  );
  const withOptions = [...(target.requestOn(model)?.fields.keys() ?? [])];
  return (
    !!model.base &&
    (target.isClosed || withOptions.some(({ key, isAmbient }) => isAmbient || inherited.has(key)))
  );
}

/**
 * A namespace can have a member called "~standard" only through `export { $standard as "~standard" }`. The type
 * `$standard` is there so that Babel knows the name.
 */
function standardDeclarations(target: JsonTarget, types: TypePrinter): string[] {
  const { model } = target;
  const isAny = types.generics() && useOfParameters(target) !== "reads";
  const output = isAny ? `(${types.classValue(model)})["prototype"]` : types.bounded;
  const input = mayDifferFromBase(target, types) ? "any" : jsonTypeOf(target, types, "in");
  const convert = types.support(
    `type $JsonSchema = (options: { readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {}) }) => { [key: string]: unknown };`,
  );
  const type = braced([
    "readonly version: 1;",
    "readonly vendor: string;",
    `readonly validate: (data: unknown) => { value: ${output}; issues?: undefined } | { issues: ${issuesType(types)} };`,
    `readonly jsonSchema: { readonly input: ${convert}; readonly output: ${convert} };`,
    `readonly types?: { readonly input: ${input}; readonly output: ${output} };`,
  ]);
  return [
    `type $standard = ${type};`,
    lines(
      `${docComment("Makes the class a Standard Schema, and a Standard JSON Schema.")}\nconst $standard: $standard;`,
      '// @ts-ignore: `"module": "es2020"` objects to the quoted name.',
      `export { $standard as ${quote(STANDARD)} };`,
    ),
  ];
}

function addStandardSchema(target: JsonTarget): void {
  const { model, out, self } = target;
  if (model.staticMembers.has(STANDARD)) return;
  const schemas = target.expansion.hasSchemas ? `, $$jsonSchemas(${self}.${JSON_SCHEMA})` : "";
  const schema = out.cached(
    "Schema",
    `$$standardSchema((data, run) => ${self}.${FROM_JSON}(data, run, 0)${schemas})`,
  );
  target.add({ name: STANDARD, kind: "get", isStatic: true, body: `return ${schema};` });
  out.nestedTypes.push((types) => standardDeclarations(target, types));
}

export function addReadingStatics(target: JsonTarget, read: Code): void {
  // A type parameter that is read has no argument here, and is read as its bound.
  const isBounded = useOfParameters(target) === "reads";
  const add = (
    name: string,
    helper: Code,
    doc: string,
    result: (self: string, types: TypePrinter) => string,
  ): void =>
    target.add({
      name,
      isStatic: true,
      doc,
      parameters: ["data"],
      body: `return ${helper}(${read}, data, ${quote(target.model.name)});`,
      type: (types) =>
        `${isBounded ? "" : types.generics()}(data: unknown): ${result(isBounded ? types.bounded : types.self, types)}`,
    });
  add(
    "fromJSON",
    "$$fromJson",
    "Checks parsed JSON and makes an instance of it. Throws an error with `issues`.",
    (self) => self,
  );
  add(
    "tryFromJSON",
    "$$tryFromJson",
    "Like `fromJSON`, and returns what went wrong instead of throwing it.",
    (self, types) =>
      `{ ok: true; value: ${self} } | { ok: false; error: ${types.global("Error")} & { issues: ${issuesType(types)} } }`,
  );
  addEntry(target, read);
  addStandardSchema(target);
}
