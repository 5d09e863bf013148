// `User.Json`, the type of what `toJSON` returns, and `User.$Input`, where `fromJSON` wants something else.
import { quote } from "../../expansion/code.js";
import { braced, docComment, union, type TypePrinter } from "../../expansion/type-printer.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { unwrap } from "../../read/nodes.js";
import type { Property } from "../../shapes/shape.js";
import type { JsonClass } from "./class.js";
import { wireParameters, type Way } from "./class-types.js";
import { argumentsToBase } from "./field-shape.js";
import type { JsonField } from "./fields.js";
import { JsonTypes } from "./json-types.js";
import { writtenBy } from "./linked-types.js";
import type { JsonTarget } from "./options.js";

/** Adds what a base in another file writes, unless the project's sources show that it has no `@Json`. */
function withInherited(spelling: JsonTypes, fields: JsonField[], own: string): string {
  const { target, types } = spelling;
  const { model } = target;
  const foreign = types.relatives.basesOf(model).filter(({ file }) => file !== model.file);
  const mayHaveJson = foreign.some((base) => target.isOn(base)) || hasForeignBase(foreign[0] ?? model);
  const base = target.inherits && mayHaveJson && types.foreignBase();
  if (!base) return own;
  const isRedeclared = ({ key }: Field): boolean =>
    foreign.some((each) => each.fields.some((field) => field.key === key));
  const replaced = fields.flatMap(({ field, property }) =>
    isRedeclared(field) ? [field.name, property?.key ?? field.name] : [],
  );
  const owner = ancestry(model)[0]!;
  const named = { node: unwrap(owner.site.node.superClass!), owner };
  const json = spelling.ofKnownClass(named, argumentsToBase(model)) ?? writtenBy(types, base);
  const inherited =
    replaced.length > 0 ? `${types.global("Omit")}<${json}, ${union(replaced.map(quote))}>` : json;
  const flat = types.support(`type $Flat<Parts> = { [Key in keyof Parts]: Parts[Key] };`);
  return `${flat}<${inherited} & ${own}>`;
}

/** `spell` gives the type, and then the aliases that it needs. */
export function declareJson(target: JsonTarget, spell: (types: TypePrinter, way: Way) => string[]): void {
  const { out, model } = target;
  const parameters = wireParameters(target, true);
  out.nestedTypeNames.add("Json");
  out.nestedTypes.push((types) => {
    const [type, ...aliases] = spell(types, "out");
    const [input, ...others] = types.relatives.leadsToOneWayKey(model) ? spell(types, "in") : [];
    return [
      `${docComment(`\`${model.name}\` as JSON data.`)}\ntype Json${parameters} = ${type};`,
      ...(input ? [`type $Input${parameters} = ${input};`] : []),
      ...aliases,
      ...others,
    ];
  });
}

export function declareFields({ target, fields, getters, tag }: JsonClass): void {
  declareJson(target, (types, way) => {
    const spelling = new JsonTypes(target, types, way);
    const member = (property: Property | undefined, field?: Field): string[] =>
      property && (property.goes ?? way) === way
        ? [(property.doc ? `${docComment(property.doc)}\n` : "") + spelling.property(property, field)]
        : [];
    const own = braced([
      ...member(tag),
      ...fields.flatMap(({ field, property }) => member(property, field)),
      ...getters.flatMap((getter) => member(getter)),
    ]);
    return [withInherited(spelling, fields, own), ...spelling.aliases];
  });
}
