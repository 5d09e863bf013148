// The import of `Json` that added lines need, in the manner of the file.
import type * as t from "@babel/types";
import type { Analysis } from "../../declarations/index.js";
import { decoratorImports, DECORATORS_SOURCE } from "../../read/imports.js";
import { keyName } from "../../read/nodes.js";
import { insertion, type Edit } from "../storage/edits.js";
import { indentOf, lineAfter } from "./lines.js";
import type { Style } from "./style.js";

/** A comment that speaks of the whole file, and stays at its top. */
const HEADER =
  /^\/\s*<|@ts-(no)?check|@(license|file|module|jsx)|copyright|SPDX|eslint-disable(?!-)|^\s*eslint /i;

/** Above the first statement and the comments that belong to it. */
function topOf(source: string, first: t.Statement): number {
  let top = first.start!;
  for (const comment of (first.leadingComments ?? []).toReversed()) {
    const isApart = /^\s*?(\r\n|\r(?!\n)|\n)\s*[\r\n]/.test(source.slice(comment.end, top));
    if (isApart || HEADER.test(comment.value) || indentOf(source, comment.start!) === undefined) break;
    top = comment.start!;
  }
  return top;
}

export class DecoratorImport {
  readonly #added = new Map<string, string>();

  constructor(
    private readonly analysis: Analysis,
    private readonly style: Style,
  ) {}

  /** What the file calls the export, or will call it. */
  nameOf = (exported: "Json" | "Companion"): string => {
    const { root, sources } = this.analysis.expansion.file;
    for (const { specifiers, importKind, source } of decoratorImports(root.node, sources)) {
      for (const each of specifiers) {
        const isTypeOnly = importKind === "type" || ("importKind" in each && each.importKind === "type");
        if (isTypeOnly && exported === "Json") continue;
        if (each.type === "ImportSpecifier" && keyName(each.imported) === exported) return each.local.name;
        if (each.type === "ImportNamespaceSpecifier" && source.value === DECORATORS_SOURCE)
          return `${each.local.name}.${exported}`;
      }
    }
    const code = this.analysis.source.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
    let local: string = exported;
    while (new RegExp(`(?<![\\w$.])${local}(?![\\w$])`).test(code)) local = `Derive${local}`;
    const specifier = local === exported ? local : `${exported} as ${local}`;
    this.#added.set(exported, exported === "Json" ? specifier : `type ${specifier}`);
    return local;
  };

  /** The edits that import each name which `nameOf` had to add. */
  edits(): Edit[] {
    const { source, expansion } = this.analysis;
    const list = ["Json", "Companion"].flatMap((each) => this.#added.get(each) ?? []).join(", ");
    if (!list) return [];
    const program = expansion.file.root.node;
    const last = decoratorImports(program, new Set([DECORATORS_SOURCE]))
      .find(
        ({ importKind, specifiers }) => importKind !== "type" && specifiers[0]?.type === "ImportSpecifier",
      )
      ?.specifiers.at(-1);
    if (last) {
      const indent = indentOf(source, last.start!);
      return [insertion(last.end!, `,${indent === undefined ? " " : `\n${indent}`}${list}`)];
    }
    const { quote, semicolon } = this.style;
    const line = `import { ${list} } from ${quote}${DECORATORS_SOURCE}${quote}${semicolon}`;
    const firstOther = program.body.findIndex(({ type }) => type !== "ImportDeclaration");
    if (firstOther > 0) return [lineAfter(source, program.body[firstOther - 1]!, line)];
    return [insertion(topOf(source, program.body[0]!), `${line}\n\n`)];
  }
}
