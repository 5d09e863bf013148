// The helpers that generated code calls go into one file of the mirror, so that it needs nothing of the package.
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type * as t from "@babel/types";
import { codeIn } from "../../read/nodes.js";
import type { Babel } from "../babel/host.js";
import type { Project } from "../config/tsconfig.js";
import { specifiersIn } from "../files/coverage.js";
import { ancestorsOf, isFile } from "../files/paths.js";
import { declaredNames } from "../rewrite/bindings.js";

export const HELPERS_FILE = "derive-helpers.ts";

const HEADER = `// @ts-nocheck
/* eslint-disable */
// The functions that the code from babel-plugin-derive calls. MIT licence.`;

/** How the folder's imports end: in `.ts`, in `.js` or in nothing. Undefined where nothing tells what would resolve. */
export function importEnding(folder: string, texts: string[], project: Project): string | undefined {
  const relatives = texts.flatMap(specifiersIn).filter((specifier) => /^\.\.?\//.test(specifier));
  const has = (pattern: RegExp): boolean => relatives.some((specifier) => pattern.test(specifier));
  const isDeno = ancestorsOf(folder).some((each) =>
    ["deno.json", "deno.jsonc"].some((name) => isFile(join(each, name))),
  );
  if (isDeno || has(/(?<!\.d)\.[cm]?tsx?$/)) return ".ts";
  if (has(/\.js$/)) return ".js";
  if (has(/\/[^./]+$|\.(?:dto|entity|model|module|service)$/)) return "";
  const { module = "", moduleResolution = "" } = project.tsconfig.config.compilerOptions ?? {};
  return /^node(?:next|1[6-9]|[2-9]\d)$/i.test(moduleResolution || module) ? ".js" : undefined;
}

export function helpersSpecifier(folder: string, filename: string, ending: string): string {
  const path = relative(dirname(filename), join(folder, HELPERS_FILE)).replaceAll(sep, "/");
  return (path.startsWith("../") ? path : `./${path}`).replace(/\.ts$/, ending);
}

/** A file of the built package. */
function ownText(name: string): string {
  return readFileSync(join(__dirname, name), "utf8");
}

/** The statements of the run time that these exports reach. */
export function helpersFile(babel: Babel, wanted: ReadonlySet<string>): string {
  const text = ownText("runtime/index.mjs");
  const statements = babel
    .loadParser()
    .parse(text, { sourceType: "module" })
    .program.body.filter(({ type }) => !type.startsWith("Export"));
  const byName = new Map(
    statements.flatMap((node) => declaredNames(node).map((name) => [name, node] as const)),
  );
  const reached = new Set<t.Node>([...wanted].flatMap((name) => byName.get(name) ?? []));
  for (const node of reached) {
    for (const { node: each } of codeIn({ node }))
      if (each.type === "Identifier" && byName.has(each.name)) reached.add(byName.get(each.name)!);
  }
  const parts = statements
    .filter((node) => reached.has(node))
    .map((node) => {
      const [name] = declaredNames(node);
      const code = text.slice(node.start!, node.end!);
      if (!wanted.has(name!)) return code;
      const signature =
        node.type === "FunctionDeclaration" ? `export function ${name}(...values: any[]): any;\n` : "";
      return `${signature}export ${code}`;
    });
  if (wanted.has("companion"))
    parts.unshift(ownText("decorators/companion.d.ts").replace(/\s*(?:export \{\};\s*)?$/, ""));
  return `${[HEADER, ...parts].join("\n\n")}\n`;
}

/** The names of the helpers that an earlier run has put in the file. */
export function helpersIn(filename: string): string[] {
  const text = isFile(filename) ? readFileSync(filename, "utf8") : "";
  return text.startsWith(HEADER) ? (text.match(/(?<=^export (?:function|var) )[\w$]+/gm) ?? []) : [];
}
