// Where the functions come from that generated code calls as `$$name`.
import type * as t from "@babel/types";
import { cached, groupBy } from "../maps.js";
import type { Host } from "./host.js";

export const HELPER_MODES = ["inline", "import"] as const;

export type HelperMode = (typeof HELPER_MODES)[number];

export interface HelperImport {
  source: string;
  name: string;
  local: string;
}

interface Runtime {
  exported: string[];
  /** Each top-level statement, by the name that it declares. */
  sources: Record<string, string>;
}

/** `src/runtime` as JSON, which `scripts/build-runtime.mjs` puts here. */
declare const INLINE_HELPERS: string;

let runtime: Runtime | undefined;

function readRuntime(): Runtime {
  return (runtime ??= JSON.parse(INLINE_HELPERS) as Runtime);
}

/** The module that a helper is imported from, or nothing if it goes into the file. */
export function moduleOf(name: string, mode: HelperMode): string | undefined {
  if (name.startsWith("extract")) return "babel-plugin-derive/extract";
  if (mode === "inline") return undefined;
  if (!readRuntime().exported.includes(name))
    throw new Error(`babel-plugin-derive exports no helper ${name}.`);
  return "babel-plugin-derive/runtime";
}

/** As JSON, which gives each file a tree of its own sooner than the parser would. */
function treeOf(name: string, host: Host): string {
  const source = readRuntime().sources[name];
  if (!source) throw new Error(`babel-plugin-derive has no helper ${name}.`);
  return JSON.stringify(host.parse(source)[0], (key, value: unknown) => (key === "loc" ? null : value));
}

const treesByHost = new WeakMap<Host, Map<string, string>>();

export function inlineForm(name: string, host: Host): t.Statement {
  const trees = cached(treesByHost, host, () => new Map<string, string>());
  return JSON.parse(cached(trees, name, () => treeOf(name, host))) as t.Statement;
}

export function importDeclarations(imports: HelperImport[], { types }: Host): t.ImportDeclaration[] {
  return [...groupBy(imports, ({ source }) => source)].map(([source, ofSource]) => {
    const specifiers = ofSource.map(({ name, local }) =>
      types.importSpecifier(types.identifier(local), types.identifier(name)),
    );
    return types.importDeclaration(specifiers, types.stringLiteral(source));
  });
}
