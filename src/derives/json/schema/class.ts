// The JSON Schema of a class.
import type { Code } from "../../../expansion/code.js";
import { docOfClass } from "../../../read/docs.js";
import { hasForeignBase } from "../../../read/lineage.js";
import type { ClassModel } from "../../../read/model.js";
import type { JsonClass } from "../class.js";
import type { JsonTarget } from "../options.js";
import { byWay, codeOf } from "./draft.js";
import { objectDraft } from "./objects.js";
import { draftOf, JSON_SCHEMA } from "./values.js";

/** The statements that give the schema of the fields, whatever members are written by hand. */
function fieldsSchema({ target: { model }, coder, properties, layout }: JsonClass): Code {
  const own = codeOf(objectDraft(coder, { properties, doc: docOfClass(model) }, draftOf));
  return `return ${hasForeignBase(model) ? `$$inheritedSchema(drafting, ${layout()}, ${own})` : own};`;
}

function isWrittenByHand({ staticMembers, instanceMembers }: ClassModel): boolean {
  return staticMembers.has("fromJSON") || instanceMembers.has("toJSON");
}

export function addSchemaStatic(target: JsonTarget, body: Code): Code {
  target.add({ name: JSON_SCHEMA, isStatic: true, parameters: ["drafting"], body });
  return `${target.out.inner}.${JSON_SCHEMA}`;
}

/** Nothing is known of what a member that is written by hand reads or writes. */
export function unlessByHand(
  { staticMembers, instanceMembers }: ClassModel,
  input: Code,
  output = input,
): Code {
  return `return ${byWay(staticMembers.has("fromJSON") ? "{}" : input, instanceMembers.has("toJSON") ? "{}" : output)};`;
}

/** Gives the code for the layout's `schema`. */
export function addSchema(json: JsonClass): Code | undefined {
  const { target, coder, factory } = json;
  if (!coder.settings.hasSchema) return undefined;
  if (!factory && !isWrittenByHand(target.model)) return addSchemaStatic(target, fieldsSchema(json));
  addSchemaStatic(target, unlessByHand(target.model, `${target.published("json")}.schema(drafting)`));
  return coder.home.add("describeJson", ["drafting"], () => fieldsSchema(json));
}
