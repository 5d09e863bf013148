import { propertyKey } from "../expansion/code.js";
import type { Member } from "../expansion/member.js";
import { documented, methodSignatures } from "../expansion/signatures.js";
import type { TypePrinter } from "../expansion/type-printer.js";
import { isReservedWord } from "../naming/identifiers.js";
import type { ClassModel } from "../read/model.js";
import { typeParametersOf } from "../read/nodes.js";
import { generates } from "./analysis.js";
import { fittingAnyBase, UNCALLABLE, withReceiver } from "./overriding.js";
import type { Home } from "./printer.js";

function has(model: ClassModel, { name, isStatic = false }: Member): boolean {
  return (
    generates(model, name, isStatic) || (isStatic ? model.staticMembers : model.instanceMembers).has(name)
  );
}

/** A base that the project's sources do not show may have any member. */
function mayOverride(home: Home, member: Member): boolean {
  const bases = home.hierarchy.basesOf(home.model);
  return (bases[0] ?? home.model).base?.kind === "foreign" || bases.some((base) => has(base, member));
}

function asOverride(member: Member): Member {
  return { ...member, type: (types) => fittingAnyBase([member.type!(types)].flat()) };
}

export function instanceMember(member: Member, types: TypePrinter, home: Home): string[] {
  const key = propertyKey(member.name);
  if (member.kind === "get") return documented(member, types, `get ${key}(): `);
  if (member.kind === "set")
    return documented({ ...member, type: (each) => `(value: ${member.type!(each)})` }, types, `set ${key}`);
  return methodSignatures(
    member.breaksOverride && mayOverride(home, member) ? asOverride(member) : member,
    types,
  );
}

/** Puts a modifier between a declaration and its doc comment. */
export function withModifier(declaration: string, modifier: string): string {
  return declaration.replace(/^(\/\*\*[^]*?\*\/\n)?/, (comment) => comment + modifier);
}

/** Whether TypeScript 7 may look up a subclass's member here. Past the first base that has it, it does not look. */
function standsInForSubclasses(home: Home, member: Member): boolean {
  const { hierarchy, model, mayBePublished } = home;
  if (hierarchy.basesOf(model).some((base) => has(base, member))) return false;
  if (hierarchy.subclassesOf(model).some((subclass) => has(subclass, member))) return true;
  // A generic subclass that has a twin would be called through its own forwarder, which infers no type arguments.
  return mayBePublished && !(mayOverride(home, member) && typeParametersOf(model.site.node).length > 0);
}

/**
 * A namespace can export `new` only as an alias, and TypeScript 7 then resolves `Sub.new` to the base's. So each
 * subclass also declares a twin, `$new`, and the base's `new` has an overload that takes its types from that.
 */
function aliasedStatic(member: Member, types: TypePrinter, home: Home): string[] {
  const [local, twin] = [`_${member.name}`, `$${member.name}`];
  const [overrides, forwards] = [mayOverride(home, member), standsInForSubclasses(home, member)];
  const forwarder = `<Values extends unknown[], Made>(this: { ${twin}(...values: Values): Made }, ...values: ${types.global("NoInfer")}<Values>): Made`;
  const withoutTwin = `this: void | { prototype: unknown; ${twin}?: undefined }`;
  const own = [member.type!(types)].flat();
  const direct = overrides ? fittingAnyBase(own) : own;
  const signatures = !forwards
    ? direct
    : [forwarder, ...direct.map((each) => (overrides ? each : withReceiver(each, withoutTwin)))];
  return [
    ...documented({ ...member, type: () => signatures }, types, `function ${local}`),
    `export { ${local} as ${member.name} };`,
    ...(overrides ? [UNCALLABLE, ...own].map((each) => `export function ${twin}${each};`) : []),
  ];
}

export function staticMember(member: Member, types: TypePrinter, home: Home): string[] {
  const { name, kind } = member;
  if (kind === "get") {
    return isReservedWord(name)
      ? [...documented(member, types, `const _${name}: `), `export { _${name} as ${name} };`]
      : documented(member, types, `export const ${name}: `);
  }
  if (isReservedWord(name)) return aliasedStatic(member, types, home);
  return documented(
    mayOverride(home, member) ? asOverride(member) : member,
    types,
    `export function ${name}`,
  );
}
