import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Expansion } from "../expansion/expansion.js";
import { hookOf } from "../expansion/published.js";
import { classExportedAs } from "../read/exports.js";
import type { Site } from "../read/nodes.js";
import { ClassEmitter } from "./class-emitter.js";
import { inOwnScope } from "./class-expression.js";
import { emitCompanions } from "./companion.js";
import { endConstructor } from "./constructor-ending.js";
import { debugTexts } from "./debug.js";
import { deferInitializers } from "./defer.js";
import { eraseDecorators, eraseImports } from "./erase.js";
import { importDeclarations, type HelperMode } from "./helpers.js";
import type { Host } from "./host.js";
import { Linker, type PlainFunction } from "./linker.js";
import { StatementEdits, statementsIn } from "./statement-edits.js";
import { addValueImports } from "./value-imports.js";

function replace({ node, parent }: Site, replacement: t.Node): void {
  const holder = parent!.node as unknown as Record<string, unknown>;
  for (const [key, value] of Object.entries(holder)) {
    if (value === node) holder[key] = replacement;
    else if (Array.isArray(value) && value.includes(node)) value[value.indexOf(node)] = replacement;
  }
}

/** An inline region declares the standalone functions, and Babel would count each as a second binding. */
function removeDeclaredFunctions({ model, functions }: ClassOutput, edits: StatementEdits): void {
  const holder = model.statement!.parent!;
  for (const statement of statementsIn(holder.node)) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "TSDeclareFunction" && functions.some(({ name }) => name === node.id?.name))
      edits.remove(holder, statement);
  }
}

function emitClass(output: ClassOutput, linker: Linker, edits: StatementEdits): void {
  const { types } = linker.host;
  const emitter = new ClassEmitter(output, linker);
  const { model, captured, innerName, functions } = output;
  const { node } = model.site;
  const assigned = (name: string, value: t.Expression): t.Expression =>
    types.assignmentExpression("=", types.identifier(name), value);

  node.body.body = node.body.body.concat(
    emitter.members([...output.members, ...hookOf(output.published)]),
    emitter.bridges(),
  );
  endConstructor(output, emitter);
  if (!node.id && output.mentioned.has(innerName)) node.id = types.identifier(innerName);
  if (captured.base) node.superClass = assigned(captured.base, node.superClass!);
  const before = emitter.statements(output.before);

  if (model.statement) {
    const after = functions.map((member) => emitter.function(member, classExportedAs(model) !== undefined));
    if (captured.replacement) {
      const capture = assigned(captured.replacement, types.identifier(model.binding ?? innerName));
      after.unshift(types.expressionStatement(capture));
    }
    if (functions.length > 0) removeDeclaredFunctions(output, edits);
    edits.surround(model.statement, before, after);
  } else if (before.length > 0) {
    const Class = node as t.ClassExpression;
    const value = captured.replacement ? assigned(captured.replacement, Class) : Class;
    replace(model.site, inOwnScope(value, before, output, linker.host));
  }
}

/** Inline helpers are hoisted, so they can stay out of the way at the end. Imports come before the user's own. */
function emitHelpers({ expansion, host, imports, inlined }: Linker, edits: StatementEdits): void {
  const { root } = expansion.file;
  edits.prepend({ node: root.node.body[0]!, parent: root }, importDeclarations(imports, host));
  edits.surround({ node: root.node.body.at(-1)!, parent: root }, [], inlined);
}

export interface Emitted {
  /** The texts that `debug` asked for. */
  debugged: string[];
  plainFunctions: PlainFunction[];
}

/** Members to syntax: changes the file's tree in place. */
export function emitFile(expansion: Expansion, host: Host, helpers: HelperMode): Emitted {
  const linker = new Linker(expansion, host, helpers);
  const edits = new StatementEdits();

  eraseDecorators(expansion.file);
  const ofCompanions = emitCompanions(linker);
  for (const model of expansion.file.classes.values()) {
    const output = expansion.outputs.get(model);
    if (output) emitClass(output, linker, edits);
  }
  const debugged = debugTexts(linker);
  addValueImports(linker, edits);
  for (const [model, properties] of expansion.deferred) deferInitializers(model, properties, host);
  emitHelpers(linker, edits);
  eraseImports(expansion.file, edits);
  edits.apply();
  return { debugged: [...debugged, ...ofCompanions], plainFunctions: linker.plainFunctions };
}
