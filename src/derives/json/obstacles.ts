// Why a type cannot go over the wire, as far as this file shows.
import type * as t from "@babel/types";
import { ancestry } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { alternatives, within } from "../../shapes/queries.js";
import { orObstacle, Unsupported, type Shape } from "../../shapes/shape.js";
import { hasJson } from "./linking/classes.js";

/** A class of this file that is seen to have no way to or from JSON. */
function unreadableClass(model: ClassModel, name: string): string | undefined {
  const lineage = ancestry(model);
  if (lineage[0]!.base?.kind === "foreign" && !hasJson(model)) return undefined;
  const hasReader = lineage.some(({ staticMembers }) => staticMembers.has("fromJSON"));
  const hasWriter = lineage.some((each) => hasJson(each) || each.instanceMembers.has("toJSON"));
  if (!hasJson(model))
    return hasReader && hasWriter ? undefined : `${name} has neither @Json nor its own toJSON and fromJSON`;
  return model.isAbstract && !model.variants && !hasReader ? `${name} is abstract, and no @Enum` : undefined;
}

/** The first class of this file in the shape that cannot serve where it stands. */
function classProblem(shape: Shape): string | undefined {
  const parts = [shape, ...within(shape)];
  const operands = parts
    .flatMap((part) => (part.kind === "derived" && part.operator !== "Record" ? part.operands : []))
    .flatMap((operand) => alternatives(operand));
  const problems = parts.map((part) => {
    if (part.kind !== "link" || !part.model) return undefined;
    if (!operands.includes(part)) return unreadableClass(part.model, part.name);
    // An operator takes only the fields of a class, so that may be abstract.
    return hasJson(part.model) ? undefined : `${part.name} has no @Json to tell its fields`;
  });
  return problems.find(Boolean);
}

/** Works all of a type out. */
export function attempt(read: () => Shape): Shape | Unsupported {
  return orObstacle(() => {
    const shape = read();
    const problem = classProblem(shape);
    return problem ? new Unsupported(problem) : shape;
  });
}

/** The cause, and where it stands unless that is the line of `at`. */
export function explained({ message, place }: Unsupported, at: t.Node): string {
  const line = place?.node.loc?.start.line;
  if (!place?.name) return message;
  return `${message} (in ${place.name}${line === undefined || line === at.loc?.start.line ? "" : `, line ${line}`})`;
}
