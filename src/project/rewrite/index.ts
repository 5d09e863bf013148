// Expands a file for a type checker or a reader: the user's text stays as it is, and generated code is put into it.
import type { BabelFileResult } from "@babel/core";
import type * as t from "@babel/types";
import type { PluginOptions } from "../../plugin/options.js";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import { ALONE, babelFor, loadPlugin, type Babel } from "../babel/host.js";
import { parseWhole } from "../babel/parse.js";
import { FileError } from "../errors.js";
import { isJavaScript } from "../files/paths.js";
import { Annotator } from "./annotate.js";
import { declaredNames } from "./bindings.js";
import { changesIn, newNodesOf, type Change } from "./changes.js";
import { castCompanions } from "./companions.js";
import { dropIdleNamespaces, isInlineHelper, printForChecker } from "./for-checker.js";
import { editsFor, type Layout } from "./layout.js";
import { Original } from "./original.js";
import { applyEdits, type Edited, type Piece } from "./text.js";

export const RUNTIME_ENTRY = "babel-plugin-derive/runtime";

export interface RewriteOptions {
  plugin: PluginOptions;
  /** Each line keeps its number, so that a type error is reported where it stands. Otherwise the code is for reading. */
  keepsLines: boolean;
  /**
   * Where the helpers come from, in place of the package. If `isUntyped`, they are `any` there, and it has `Companion`.
   */
  runtime?: { specifier: string; isUntyped?: boolean } | undefined;
}

export interface Rewritten extends Omit<Edited, "mappings"> {
  map: NonNullable<BabelFileResult["map"]>;
  /** The exports of the run time that the code imports. */
  helpers: string[];
}

function runtimeImportIn(program: t.Program, original: Original): t.ImportDeclaration | undefined {
  return program.body.find(
    (node): node is t.ImportDeclaration =>
      node.type === "ImportDeclaration" && node.source.value === RUNTIME_ENTRY && !original.isWritten(node),
  );
}

/** `untyped` are the names that are already declared as `any`. */
function annotateAll(changes: Change[], original: Original, untyped: string[]): void {
  const added = changes.flatMap(newNodesOf).filter(({ node }) => !isInlineHelper(node));
  const declared = added.flatMap(({ node }) =>
    /^(?:Variable|Function)Declaration$/.test(node.type) ? declaredNames(node) : [],
  );
  const annotator = new Annotator(original, new Set([...untyped, ...declared]));
  for (const { node, parent } of added) annotator.annotate(node, parent);
}

function parse(babel: Babel, text: string, filename: string): t.File {
  try {
    return parseWhole(babel, { filename, text });
  } catch (error) {
    // Hosts print the message alone.
    throw error instanceof FileError ? new SyntaxError(`${error.location}: ${error.message}`) : error;
  }
}

export function rewrite(source: string, filename: string, options: RewriteOptions): Rewritten {
  const { plugin, keepsLines, runtime } = options;
  const babel = babelFor(filename);
  const ast = parse(babel, source, filename);
  const original = new Original(ast.program);
  babel.loadCore().transformFromAstSync(ast, source, {
    ...ALONE,
    filename,
    cloneInputAst: false,
    code: false,
    highlightCode: false,
    plugins: [[loadPlugin(), plugin]],
  });

  const helpers = runtimeImportIn(ast.program, original);
  if (helpers && runtime) helpers.source = { type: "StringLiteral", value: runtime.specifier };
  castCompanions(ast.program, original, runtime?.isUntyped ? runtime.specifier : DECORATORS_SOURCE);
  const imported = (helpers?.specifiers ?? []) as t.ImportSpecifier[];
  dropIdleNamespaces(ast.program);
  const changes = changesIn(ast.program, original);
  const isTyped = !isJavaScript(filename);
  const untyped = runtime?.isUntyped ? imported.map(({ local }) => local.name) : [];
  if (isTyped) annotateAll(changes, original, untyped);

  // The comments around a node of the user's are still in the text.
  const written = new Set(ast.comments?.map(({ value }) => value));
  const print = (node: t.Node): Piece => {
    const outer = node.leadingComments?.filter(({ value }) => !written.has(value));
    const { code, rawMappings } = babel.loadGenerator()(
      { ...node, leadingComments: outer, trailingComments: null },
      {
        concise: keepsLines,
        sourceMaps: keepsLines,
        sourceFileName: filename,
        jsescOption: { minimal: true },
        ...(keepsLines && { shouldPrintComment: (text: string) => text === "#__PURE__" }),
      },
    );
    return { text: code, origins: keepsLines ? rawMappings : undefined };
  };
  const layout: Layout = {
    source,
    keepsLines,
    print(node) {
      const pieces = isTyped ? printForChecker(node, changes, print, keepsLines ? " " : "\n") : [print(node)];
      return pieces.map((piece) => ({ ...piece, isGenerated: !original.isWritten(node) }));
    },
  };
  const edits = changes.flatMap((change) => editsFor(change, layout));
  const { code, mappings, isGenerated } = applyEdits(source, edits);
  return {
    code,
    isGenerated,
    map: { version: 3, file: filename, sources: [filename], sourcesContent: [source], names: [], mappings },
    helpers: imported.map((each) => (each.imported as t.Identifier).name),
  };
}
