// The shape of a type that is given by its name.
import type * as t from "@babel/types";
import { classOf } from "../../../read/classes.js";
import { enumValues } from "../../../read/literals.js";
import { dottedName, keyName, typeArgumentsOf, typeParametersOf } from "../../../read/nodes.js";
import { declaredIn, lookup, type Declaration } from "../../../read/scope.js";
import { classNamedBy } from "../../field-values/class-reference.js";
import { objectShape, recordShape } from "./objects.js";
import type { Reading } from "./reading.js";
import { anyOf, identityOf, literalShape, SIMPLE, Unsupported, type Shape } from "./shape.js";

/** Ends a generic alias that gives itself ever longer arguments. */
const MAX_ALIASES = 100;

function globalShape(name: string, typeArguments: t.TSType[], reading: Reading): Shape {
  const part = (index: number): Shape => {
    const node = typeArguments[index];
    if (!node) throw new Unsupported(`its ${name} does not say what it holds`);
    return reading.read(node, reading);
  };
  const kind = name.replace(/^Readonly(?=Array|Set|Map)/, "");
  if (kind === "Date" || kind === "URL" || kind === "Uint8Array") return SIMPLE[kind];
  if (kind === "Array" || kind === "Set") return { kind: kind === "Set" ? kind : "array", item: part(0) };
  if (kind === "Map") return { kind, key: part(0), value: part(1) };
  if (kind === "Record") return recordShape(part(0), part(1));
  if (kind === "Readonly") return part(0);
  if (kind === "Partial") return reading.derivations.partial(part(0));
  throw new Unsupported(`${name} has no JSON form that this file shows`);
}

function enumShape(node: t.TSEnumDeclaration, member: string | undefined): Shape {
  const values = enumValues(node);
  if (!values) throw new Unsupported(`the enum ${node.id.name} has a computed member`);
  // Babel 8 moved the members into a body node.
  const { members } = (node as { body?: { members: t.TSEnumMember[] } | null }).body ?? node;
  const chosen = values.filter((_, index) => member === undefined || keyName(members[index]!.id) === member);
  return anyOf([...new Set(chosen)].map(literalShape));
}

/** With every other declaration of it in its scope. */
function interfaceShape(name: string, { scope }: Declaration, readingOf: (node: t.Node) => Reading): Shape {
  const statements = "body" in scope.node && Array.isArray(scope.node.body) ? scope.node.body : [];
  const parts = statements.flatMap((statement: t.Node) => {
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type !== "TSInterfaceDeclaration" || node.id.name !== name) return [];
    const reading = readingOf(node);
    const bases = (node.extends ?? []).map((base) =>
      referenceShape(base.expression, typeArgumentsOf(base), reading),
    );
    return [...bases, objectShape(node.body.body, reading)];
  });
  return parts.length === 1 ? parts[0]! : readingOf(scope.node).derivations.intersection(parts, true);
}

function namedShape(name: string, declaration: Declaration, given: Shape[], reading: Reading): Shape {
  const { node, scope } = declaration;
  const key = identityOf([node, ...given]);
  const known = reading.named.get(key);
  if (known) return known;
  if (reading.depth > MAX_ALIASES) throw new Unsupported(`${name} never ends`);
  const readingOf = (declared: t.Node): Reading => {
    const inner = {
      ...reading,
      site: { node: declared, parent: scope },
      bound: new Map(),
      depth: reading.depth + 1,
    };
    typeParametersOf(declared).forEach((parameter, index) => {
      inner.bound.set(
        parameter,
        given[index] ?? (parameter.default ? reading.read(parameter.default, inner) : undefined),
      );
    });
    return inner;
  };
  // A union of one, so that the type can mention itself before it is whole.
  const shape: Shape = { kind: "union", members: [] };
  reading.named.set(key, shape);
  const whole =
    node.type === "TSTypeAliasDeclaration"
      ? reading.read(node.typeAnnotation, readingOf(node))
      : interfaceShape(name, declaration, readingOf);
  shape.members.push(whole);
  if (whole.kind === "object") whole.name ??= name;
  return shape;
}

function classShape(name: t.Node, head: Declaration, declaration: Declaration, { owner }: Reading): Shape {
  const parts = dottedName(name)!;
  const type = {
    kind: "named" as const,
    name,
    arguments: [],
    declaration: head,
    optional: false,
    nullable: false,
  };
  const code = classNamedBy(type, owner);
  if ("obstacle" in code) throw new Unsupported(code.obstacle);
  if (lookup(owner.site, parts[0]!, "value")?.node !== head.node)
    throw new Unsupported(`${parts[0]} means something else around ${owner.name}`);
  return { kind: "class", name: parts.join("."), code, model: classOf(owner.file, declaration) };
}

/** Follows the namespaces of this file, and gives the names that are left. */
function innermost(declaration: Declaration, names: string[]): [Declaration, string[]] {
  const { node, scope } = declaration;
  const body = node.type === "TSModuleDeclaration" && names.length > 0 ? node.body : undefined;
  const inner = body && declaredIn({ node: body, parent: scope }, names[0]!, "type");
  return inner ? innermost(inner, names.slice(1)) : [declaration, names];
}

export function referenceShape(name: t.Node, typeArguments: t.TSType[], reading: Reading): Shape {
  const parts = dottedName(name) ?? ["this"];
  const text = parts.join(".");
  const head = lookup(reading.site, parts[0]!, "type") ?? classVariable(parts[0]!, reading);
  if (!head) return globalShape(text.replace(/^globalThis\./, ""), typeArguments, reading);
  const [declaration, members] = innermost(head, parts.slice(1));
  const { node } = declaration;
  if (node.type === "TSEnumDeclaration") return enumShape(node, members[0]);
  if (node.type === "TSTypeParameter") {
    const bound = reading.bound.get(node);
    if (bound) return bound;
    throw new Unsupported(`the type parameter ${text} is not known at run time`);
  }
  if (node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration") {
    const given = typeArguments.map((each) => reading.read(each, reading));
    return namedShape(parts.at(-1)!, declaration, given, reading);
  }
  if (members.length > 0 && classOf(reading.owner.file, declaration))
    throw new Unsupported(`${text} has no JSON form that this file shows`);
  // Such as `z.infer<typeof schema>`.
  if (typeArguments.some(({ type }) => type === "TSTypeQuery"))
    throw new Unsupported(`only tsc can work out what ${text} gives`);
  return classShape(name, head, declaration, reading);
}

/** In JavaScript, and after `new`, a variable names its class, be that an expression or what `require` gave. */
function classVariable(name: string, { site, owner }: Reading): Declaration | undefined {
  const declaration = lookup(site, name, "value");
  return !owner.file.isTypeScript || classOf(owner.file, declaration) ? declaration : undefined;
}
