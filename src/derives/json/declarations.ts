// `User.Json`: the type of what `toJSON` returns.
import { quote } from "../../expansion/code.js";
import { braced, docComment, union, type TypePrinter } from "../../expansion/type-printer.js";
import { hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { tagOf, type JsonField } from "./fields.js";
import { JsonTypes, writtenBy } from "./json-types.js";
import type { JsonTarget } from "./options.js";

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

/** The type has no parameters. A field whose type mentions one has a codec, and that says what its JSON is. */
export function declareJson({ out, model }: JsonTarget, spell: (types: TypePrinter) => string[]): void {
  out.nestedTypeNames.add("Json");
  out.nestedTypes.push((types) => {
    const [type, ...aliases] = spell(types);
    return [`${docComment(`\`${model.name}\` as JSON data.`)}\ntype Json = ${type};`, ...aliases];
  });
}

export function declareFields(target: JsonTarget, fields: JsonField[]): void {
  declareJson(target, (types) => {
    const spelling = new JsonTypes(target, types);
    const tag = tagOf(target);
    const members = fields.flatMap(({ field, property }) =>
      property ? (field.doc ? `${docComment(field.doc)}\n` : "") + spelling.property(property, field) : [],
    );
    const own = braced([...(tag ? [spelling.property(tag)] : []), ...members]);
    return [withInherited(target, types, fields, own), ...spelling.aliases];
  });
}
