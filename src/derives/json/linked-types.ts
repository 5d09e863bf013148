// The type of the JSON of what is only known at run time. tsc works it out from the name's value.
import type { TypePrinter } from "../../expansion/type-printer.js";
import { quote } from "../../expansion/code.js";
import type { Link, Shape, ShapeOf } from "../../shapes/shape.js";

export function writtenBy(types: TypePrinter, instance: string): string {
  const alias = types.support(
    `type $JsonOf<Value> = Value extends { toJSON(): infer Data } ? Data : unknown;`,
  );
  return `${alias}<${instance}>`;
}

function valueOf(types: TypePrinter, { imported, name, code }: Link): string {
  const isImportType = imported && !imported.statement;
  return isImportType ? `typeof import(${quote(imported.source)}).${name}` : types.valueOf(code);
}

/** In the order of `linkType`: a companion, a class, an object with `fromJSON`, a schema, and constants. */
export function linkedType(types: TypePrinter, link: Link): string {
  const written = (instance: string): string =>
    `${instance} extends { toJSON(key: never): infer Data } ? Data : unknown`;
  const constants = types.support(
    `type $Constants<Value> = Value extends string ? \`\${Value}\` : Value extends number | boolean ? Value : never;`,
  );
  const alias = types.support(
    [
      `type $Wire<Value> =`,
      "Value extends { tryFromJSON: unknown; toJSON(value: never): infer Data } ? Data",
      `: Value extends { prototype: infer Made } ? (${written("Made")})`,
      `: Value extends { fromJSON(data: never): infer Made } ? (${written("Made")})`,
      ': Value extends { "~standard": { types?: { output: infer Data } | undefined } } ? Data',
      `: ${constants}<Value extends readonly (infer Item)[] ? Item : Value extends object ? Value[keyof Value] : Value>;`,
    ].join("\n  "),
  );
  return `${alias}<${valueOf(types, link)}>`;
}

/** A Map whose key is imported: an object if that is an enum of strings, and else pairs. */
export function mapType(types: TypePrinter, key: Shape | undefined, pairs: string, object: string): string {
  if (key?.kind !== "link") return `(${pairs} | ${object})`;
  const alias = types.support(
    `type $Entries<Value, Pairs, Entries> = Value extends { prototype: unknown } ? Pairs : Value extends { "~standard": unknown } | { fromJSON: unknown } ? Pairs | Entries : Value[keyof Value] extends string ? Entries : Pairs;`,
  );
  return `${alias}<${valueOf(types, key)}, ${pairs}, ${object}>`;
}

/** `Pick<User, "userId">` names a field, whose key may be `user_id`. The type is then a looser one. */
export function derivedType(
  types: TypePrinter,
  { operator }: ShapeOf<"derived">,
  [first, second]: string[],
): string {
  const byKeys = (known: string, otherwise: string): string => {
    const name = `$${operator === "index" ? "At" : operator}`;
    const alias = types.support(
      `type ${name}<Data, Keys> = Data extends unknown ? [Keys] extends [keyof Data] ? ${known} : ${otherwise} : never;`,
    );
    return `${alias}<${first}, ${second}>`;
  };
  const partial = `${types.global("Partial")}<Data>`;
  switch (operator) {
    case "Partial":
    case "Required":
      return `${types.global(operator)}<${first}>`;
    case "Pick":
    case "Omit":
      return byKeys(`${types.global(operator)}<Data, Keys>`, partial);
    case "index":
      return byKeys("Data[Keys]", "unknown");
    case "Record":
      return `{ [Key in (${first}) & (string | number)]: ${second} }`;
    default:
      return `((${first}) & (${second}))`;
  }
}
