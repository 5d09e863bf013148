import type { Field } from "../../read/model.js";
import { isCollection, type Type } from "../../read/types.js";
import { placeKinds, yieldOf, type PlaceKind } from "./places.js";
import type { ExtractField, ExtractTarget } from "./options.js";
import { canBeMadeFromText, scalarKind } from "./value-type.js";

/** `port = DEFAULT_PORT` has a type for tsc and none here, so it would receive the text unconverted. */
function hasHiddenType({ type, annotation, initializer }: Field): boolean {
  return type.kind === "any" && !annotation && initializer !== undefined;
}

function isNoObject(type: Type): boolean {
  return scalarKind(type) !== undefined || (isCollection(type) && type.kind !== "record");
}

/** Why no value from this place could ever be right for the field. */
function mismatch(position: ExtractField, kind: PlaceKind): string | undefined {
  const { field } = position;
  const { name, type } = field;
  switch (yieldOf(position, kind)) {
    case "text":
      if (hasHiddenType(field)) {
        const fix = field.owner.file.isTypeScript ? "Annotate the field" : "Use a literal";
        return `gives text, and the initializer of "${name}" does not show what type to make of it. ${fix}, or add a \`transform\`.`;
      }
      return canBeMadeFromText(type) && !(kind === "text" && type.kind === "array")
        ? undefined
        : `gives text, and this file does not show how text becomes the type of "${name}". Add a \`transform\` or a \`schema\`.`;
    case "bytes":
      return isNoObject(type)
        ? `gives a Uint8Array, which "${name}" cannot hold. Change its type, or add a \`transform\`.`
        : undefined;
    case "record":
      return isNoObject(type)
        ? `gives every key as a record here, which "${name}" cannot hold. To read one key, name it: \`${kind}: ${JSON.stringify(name)}\`.`
        : undefined;
    case "json":
      return type.kind === "set" || type.kind === "map"
        ? `never gives a Set or a Map, which "${name}" needs. Add a \`transform\`.`
        : undefined;
    default:
      return undefined;
  }
}

export function checkField(target: ExtractTarget, position: ExtractField): void {
  const { options } = position;
  if (options.params && !options.database) {
    target.report(options.at.params, "`params` are the values of a query. Add `database`, or remove them.");
  }
  if (options.transform || options.schema) return;
  for (const kind of placeKinds(position)) {
    const problem = mismatch(position, kind);
    if (problem) return target.report(options.at[kind], `\`${kind}\` ${problem}`);
  }
}
