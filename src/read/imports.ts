import type * as t from "@babel/types";
import { expectedOneOf } from "../naming/suggest.js";
import type { Problem } from "../problems.js";
import type { DecoratorUse, FileModel } from "./model.js";
import { importOf, lookup } from "./scope.js";
import { dottedName, isVariable, keyName, type Site } from "./nodes.js";

export const DECORATORS_SOURCE = "babel-plugin-derive/decorators";

export function decoratorImports(program: t.Program, sources: ReadonlySet<string>): t.ImportDeclaration[] {
  return program.body.filter(
    (statement): statement is t.ImportDeclaration =>
      statement.type === "ImportDeclaration" && sources.has(statement.source.value),
  );
}

/** `const … = require(source)`, or `import … = require(source)`. */
function requiresOurs(node: t.Node, sources: ReadonlySet<string>): boolean {
  if (node.type === "TSImportEqualsDeclaration") {
    return (
      node.moduleReference.type === "TSExternalModuleReference" &&
      sources.has(node.moduleReference.expression.value)
    );
  }
  const value = node.type === "VariableDeclarator" ? node.init : undefined;
  const call = value?.type === "MemberExpression" ? value.object : value;
  const [source] =
    call?.type === "CallExpression" && keyName(call.callee) === "require" ? call.arguments : [];
  return source?.type === "StringLiteral" && sources.has(source.value);
}

/** Whether the file is any of our business. Only its top level is looked at, since most files are not. */
export function usesDecorators(program: t.Program, sources: ReadonlySet<string>): boolean {
  return program.body.some((node) => {
    if (node.type === "ImportDeclaration") return sources.has(node.source.value);
    return (node.type === "VariableDeclaration" ? node.declarations : [node]).some((each) =>
      requiresOurs(each, sources),
    );
  });
}

/** Decorators that are imported from the plugin's own entry would stay in the output. */
export function misplacedImports(program: t.Program, known: readonly string[]): Problem[] {
  const misplaced = program.body.find(
    (node): node is t.ImportDeclaration =>
      node.type === "ImportDeclaration" &&
      node.source.value === "babel-plugin-derive" &&
      node.specifiers.some(
        (each) => each.type === "ImportSpecifier" && known.includes(keyName(each.imported)!),
      ),
  );
  const message = `This entry is the plugin. Import the decorators from "${DECORATORS_SOURCE}".`;
  return misplaced ? [{ node: misplaced.source, message }] : [];
}

export function reexportsDecorators(program: t.Program): boolean {
  return program.body.some(
    (node) =>
      (node.type === "ExportAllDeclaration" || node.type === "ExportNamedDeclaration") &&
      node.exportKind !== "type" &&
      node.source?.value === DECORATORS_SOURCE,
  );
}

export function refuseRequired(file: FileModel, site: Site<t.Decorator>, known: readonly string[]): void {
  const { expression } = site.node;
  const name = dottedName(expression.type === "CallExpression" ? expression.callee : expression);
  const declaration = name && lookup(site, name[0]!, "value")?.node;
  if (!declaration || !requiresOurs(declaration, file.sources)) return;
  // Another source may export decorators that are not ours.
  if (!requiresOurs(declaration, new Set([DECORATORS_SOURCE])) && !known.includes(name.at(-1)!)) return;
  file.problems.report(
    site.node,
    `@${name.at(-1)} is only recognised through an import. Replace require() with \`import { … } from\`.`,
  );
}

/** The name under which our package exports the type that `reference` names. */
export function exportedType(file: FileModel, site: Site, reference: t.Node): string | undefined {
  const [head, ...rest] = dottedName(reference) ?? [];
  const imported = head === undefined ? undefined : importOf(lookup(site, head, "type"));
  if (!imported || !file.sources.has(imported.source)) return undefined;
  return imported.name === "*" ? rest[0] : imported.name;
}

function decoratorAround(name: string, reference: Site): DecoratorUse | undefined {
  const parent = reference.parent!;
  const call =
    parent.node.type === "CallExpression" && parent.node.callee === reference.node ? parent.node : undefined;
  const decorator = call ? parent.parent! : parent;
  if (decorator.node.type !== "Decorator") return undefined;
  return { name, node: decorator.node, arguments: call?.arguments ?? [], target: decorator.parent! };
}

/** The call of which this mention of `Json` is the start. */
function companionCall({ node, parent: member }: Site): Site<t.CallExpression> | undefined {
  const call = member?.parent;
  const isOf =
    member?.node.type === "MemberExpression" &&
    member.node.object === node &&
    keyName(member.node.property, member.node.computed) === "of";
  return isOf && call?.node.type === "CallExpression" && call.node.callee === member.node
    ? (call as Site<t.CallExpression>)
    : undefined;
}

/** Reads one mention of an imported name: a decorator, a misuse, or none of our business. Gives a call of `Json.of`. */
export function readMention(
  file: FileModel,
  site: Site<t.Identifier>,
  known: readonly string[],
): Site<t.CallExpression> | undefined {
  const imported = isVariable(site) ? importOf(lookup(site, site.node.name, "value")) : undefined;
  if (!imported || !file.sources.has(imported.source)) return;

  const parent = site.parent!;
  const member = imported.name === "*" && parent.node.type === "MemberExpression" ? parent.node : undefined;
  const reference = member ? parent : site;
  const name = (member && keyName(member.property, member.computed)) ?? imported.name;
  const use = decoratorAround(name, reference);
  const isKnown = known.includes(name);
  // Another source may export more than our decorators.
  if (!isKnown && (imported.source !== DECORATORS_SOURCE || (!use && name !== "*"))) return;

  const call = name === "Json" && !use ? companionCall(reference) : undefined;
  if (call && !imported.typeOnly) return call;
  if (!use && !call) {
    const subject = isKnown ? `@${name} is` : "The decorators are";
    file.problems.report(
      reference.node,
      `${subject} erased while compiling and cannot be used as a value. Write it as a decorator, or ` +
        `re-export it with \`export { … } from "${DECORATORS_SOURCE}"\` and list that module in importSources.`,
    );
  } else if (!isKnown) {
    file.problems.report(reference.node, `There is no decorator @${name}. ${expectedOneOf(name, known)}`);
  } else if (imported.typeOnly) {
    file.problems.report(reference.node, `@${name} is imported with \`import type\`. Remove the \`type\`.`);
  } else {
    file.decorators.push(use!);
  }
}
