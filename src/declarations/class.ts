import type { ClassOutput } from "../expansion/class-output.js";
import { braced, documented } from "../expansion/type-printer.js";
import { classExportedAs } from "../read/exports.js";
import { typeParameterName, typeParametersOf } from "../read/syntax.js";
import { instanceMember, staticMember, withModifier } from "./members.js";
import type { Placement } from "./placement.js";
import { Printer, type Home } from "./printer.js";
import { withArguments, type Speller } from "./speller.js";

/** The declarations that merge with one class: an interface, a namespace, and its standalone functions. */
export function declareClass(
  output: ClassOutput,
  placement: Placement,
  speller: Speller,
  home: Home,
): string[] {
  const { model } = output;
  const types = new Printer(speller, home);
  const typed = output.members.filter(({ type }) => type);
  const members = typed.flatMap((member) => (member.isStatic ? [] : instanceMember(member, types, home)));
  const statics = typed.flatMap((member) => (member.isStatic ? staticMember(member, types, home) : []));
  const functions = output.functions.flatMap((member) =>
    documented(member, types, `function ${member.name}`),
  );
  const nested = [...output.nestedTypes.flatMap((declare) => declare(types)), ...home.supports.values()];
  const inNamespace = [...statics, ...nested.map((declaration) => withModifier(declaration, "export "))];

  const parameters = typeParametersOf(model.site.node).map(typeParameterName);
  const { name, namespaces, modifier } = placement;
  const isInline = speller.surroundings.reach.mode === "inline";
  const interfaces =
    members.length > 0 ? [`interface ${withArguments(name, parameters)} ${braced(members)}`] : [];
  const values = inNamespace.length > 0 ? [`namespace ${name} ${braced(inNamespace)}`] : [];
  const ambient = isInline ? `${modifier}declare ` : "";

  if (namespaces.length > 0)
    return [
      `${ambient}namespace ${namespaces.join(".")} ${braced([...interfaces, ...values, ...functions])}`,
    ];
  const functionModifier = isInline ? `${classExportedAs(model) === undefined ? "" : "export "}declare ` : "";
  return [
    ...interfaces.map((text) => (isInline || modifier === "export default " ? modifier : "") + text),
    ...values.map((text) => ambient + text),
    ...functions.map((text) => withModifier(text, functionModifier)),
  ];
}
