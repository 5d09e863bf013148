// `User.Json`: the type of what `toJSON` returns.
import { quote } from "../../expansion/code.js";
import { braced, docComment, union, type TypePrinter } from "../../expansion/type-printer.js";
import { hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import type { Property } from "../../shapes/shape.js";
import type { JsonClass } from "./class.js";
import type { JsonField } from "./fields.js";
import { JsonTypes } from "./json-types.js";
import { writtenBy } from "./linked-types.js";
import type { JsonTarget } from "./options.js";
import { isWritten } from "./writing/containers.js";

/** Adds what a base in another file writes, unless the project's sources show that it has no `@Json`. */
function withInherited(target: JsonTarget, types: TypePrinter, fields: JsonField[], own: string): string {
  const { bases } = types.relativesOf(target.model);
  const foreign = bases.filter(({ file }) => file !== target.model.file);
  const mayHaveJson = foreign.some((base) => target.isOn(base)) || hasForeignBase(foreign[0] ?? target.model);
  const base = hasForeignBase(target.model) && !target.isClosed && mayHaveJson && types.foreignBase();
  if (!base) return own;
  const isRedeclared = ({ key }: Field): boolean =>
    foreign.some((each) => each.fields.some((field) => field.key === key));
  const replaced = fields.flatMap(({ field, property }) =>
    isRedeclared(field) ? [field.name, property?.key ?? field.name] : [],
  );
  const json = writtenBy(types, base);
  const inherited =
    replaced.length > 0 ? `${types.global("Omit")}<${json}, ${union(replaced.map(quote))}>` : json;
  const flat = types.support(
    "$Flat",
    (name) => `type ${name}<Parts> = { [Key in keyof Parts]: Parts[Key] };`,
  );
  return `${flat}<${inherited} & ${own}>`;
}

/** The type has no parameters. A type parameter in it is `unknown`. */
export function declareJson({ out, model }: JsonTarget, spell: (types: TypePrinter) => string[]): void {
  out.nestedTypeNames.add("Json");
  out.nestedTypes.push((types) => {
    const [type, ...aliases] = spell(types);
    return [`${docComment(`\`${model.name}\` as JSON data.`)}\ntype Json = ${type};`, ...aliases];
  });
}

export function declareFields({ target, fields, getters, tag }: JsonClass): void {
  declareJson(target, (types) => {
    const spelling = new JsonTypes(target, types);
    const member = (property: Property | undefined, field?: Field): string[] =>
      property && isWritten(property)
        ? [(property.doc ? `${docComment(property.doc)}\n` : "") + spelling.property(property, field)]
        : [];
    const own = braced([
      ...member(tag),
      ...fields.flatMap(({ field, property }) => member(property, field)),
      ...getters.flatMap((getter) => member(getter)),
    ]);
    return [withInherited(target, types, fields, own), ...spelling.aliases];
  });
}
