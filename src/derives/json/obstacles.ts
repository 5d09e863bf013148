// Why a type cannot go over the wire, as far as this file shows.
import type * as t from "@babel/types";
import { ancestry } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { alternatives, within } from "../../shapes/queries.js";
import { Unsupported, type Shape } from "../../shapes/shape.js";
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

/** An operator takes only the fields of a class, so that may be abstract. */
function problemWith(shape: Shape, isOperand: boolean): string | undefined {
  if (shape.kind !== "link" || !shape.model) return undefined;
  if (!isOperand) return unreadableClass(shape.model, shape.name);
  return hasJson(shape.model) ? undefined : `${shape.name} has no @Json to tell its fields`;
}

/** Works all of a type out. */
export function attempt(read: () => Shape): Shape | Unsupported {
  try {
    const shape = read();
    const isOperator = (part: Shape): boolean => part.kind === "derived" && part.operator !== "Record";
    const parts = [shape, ...within(shape)];
    const operands = new Set(
      parts.flatMap((part) =>
        isOperator(part) && "operands" in part ? part.operands.flatMap((each) => alternatives(each)) : [],
      ),
    );
    const problem = parts.map((part) => problemWith(part, operands.has(part))).find(Boolean);
    return problem ? new Unsupported(problem) : shape;
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

/** The cause, and where it stands unless that is the line of `at`. */
export function explained({ message, place }: Unsupported, at: t.Node): string {
  const line = place?.node.loc?.start.line;
  if (!place?.name) return message;
  return `${message} (in ${place.name}${line === undefined || line === at.loc?.start.line ? "" : `, line ${line}`})`;
}
