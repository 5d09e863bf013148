import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { documented } from "../expansion/signatures.js";
import { braced } from "../expansion/type-printer.js";
import { classExportedAs } from "../read/exports.js";
import { namespaceBodiesOf } from "../read/namesakes.js";
import { typeParameterName, typeParametersOf } from "../read/nodes.js";
import { declaredIn } from "../read/scope.js";
import { instanceMember, staticMember, withModifier } from "./members.js";
import type { Merging } from "./merging.js";
import { nestedOrigins, withOrigins } from "./origins.js";
import { Printer, type Home } from "./printer.js";
import type { Reach } from "./reach.js";
import { Speller, withArguments, type Hides, type Surroundings } from "./speller.js";
import { withDeprecation } from "./surprises.js";

/** Inside a class's namespace, its members hide the file's names. */
function hiddenInNamespace(output: ClassOutput): Hides {
  const statics = new Set(output.members.filter(({ isStatic }) => isStatic).map(({ name }) => name));
  // The user's own `namespace Name { … }` merges with the class too.
  const { binding, statement } = output.model;
  const blocks = namespaceBodiesOf(binding!, statement!.parent!);
  return (name, space) =>
    (space === "value" ? statics : output.nestedTypeNames).has(name) ||
    blocks.some((block) => declaredIn(block, name, space)?.statement?.type === "ExportNamedDeclaration");
}

/** The declarations that merge with one class: an interface, a namespace, and its standalone functions. */
export function declareClass(output: ClassOutput, merging: Merging, reach: Reach, home: Home): string[] {
  const { model } = output;
  const printer = (changes: Partial<Surroundings>): Printer =>
    new Printer(new Speller(model, { reach, hierarchy: home.hierarchy, ...changes }), home);
  const hides = hiddenInNamespace(output);
  // Other members put field types into object types, where `this` means something else.
  const [ofField, ofInstance] = [printer({ keepsThis: true }), printer({})];
  const [ofStatic, ofFunction] = [printer({ hides, keepsConst: true }), printer({ keepsConst: true })];
  const isInline = reach.mode === "inline";
  // An editor follows a source map only out of a declaration file.
  const from = (originOf: (name: string) => t.Node, texts: string[]): string[] =>
    isInline ? texts : texts.map((text) => withOrigins(text, originOf));

  const typed = output.members.filter(({ type }) => type);
  const members = typed
    .filter(({ isStatic }) => !isStatic)
    .flatMap((member) =>
      from(() => member.node, instanceMember(member, member.field ? ofField : ofInstance, home)),
    );
  const statics = typed
    .filter(({ isStatic }) => isStatic)
    .flatMap((member) =>
      from(() => member.node, staticMember(withDeprecation(member, home), ofStatic, home)),
    );
  const functions = output.functions.flatMap((member) =>
    from(() => member.node, documented(member, ofFunction, `function ${member.name}`)),
  );
  const nested = from(nestedOrigins(output, home.expansion), [
    ...output.nestedTypes.flatMap((declare) => declare(printer({ hides }))),
    ...home.supports.values(),
  ]);
  const inNamespace = [...statics, ...nested.map((declaration) => withModifier(declaration, "export "))];

  const parameters = typeParametersOf(model.site.node).map(typeParameterName);
  const { name, namespaces, modifier } = merging;
  const interfaces =
    members.length > 0 ? [`interface ${withArguments(name, parameters)} ${braced(members)}`] : [];
  const values = inNamespace.length > 0 ? [`namespace ${name} ${braced(inNamespace)}`] : [];
  const ambient = isInline ? `${modifier}declare ` : "";

  const functionModifier = isInline ? `${classExportedAs(model) === undefined ? "" : "export "}declare ` : "";
  const declarations =
    namespaces.length > 0
      ? [`${ambient}namespace ${namespaces.join(".")} ${braced([...interfaces, ...values, ...functions])}`]
      : [
          ...interfaces.map((text) => (isInline || modifier === "export default " ? modifier : "") + text),
          ...values.map((text) => ambient + text),
          ...functions.map((text) => withModifier(text, functionModifier)),
        ];
  return from(() => model.site.node.id!, declarations);
}
