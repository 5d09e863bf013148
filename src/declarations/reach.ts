import { propertyKey, quote } from "../expansion/code.js";
import { firstFree } from "../naming/identifiers.js";
import { exportedAs } from "../read/exports.js";
import { importOf, lookup, type Declaration } from "../read/scope.js";
import type { FileModel } from "../read/model.js";
import { keyName } from "../read/nodes.js";

export type Mode = "sidecar" | "inline";

/** A text, or why there is none. */
export type Spelled = string | Unreachable;

export interface Unreachable {
  problem: string;
  fix: string;
}

/** A CommonJS file needs this attribute to import the types of an ES module. */
function resolutionModeOf({ statement }: Declaration): string {
  const attributes = statement?.type === "ImportDeclaration" ? statement.attributes : undefined;
  const mode = attributes?.find(({ key }) => keyName(key) === "resolution-mode");
  return mode ? ` with { "resolution-mode": ${quote(mode.value.value)} }` : "";
}

/** Which of a file's names its declarations can use, and the imports that a sidecar needs for them. */
export class Reach {
  readonly #imports = new Map<string, string>();

  constructor(
    readonly mode: Mode,
    private readonly file: FileModel,
    private readonly ownSpecifier: string,
  ) {}

  get imports(): string[] {
    return [...this.#imports.values()];
  }

  /** What to write for a name of the source. */
  name(name: string, declaration: Declaration | undefined, isHidden: boolean): Spelled {
    if (!declaration) return isHidden ? `globalThis.${name}` : name;
    const exported = exportedAs(name, declaration);
    const isTopLevel = declaration.scope.node.type === "Program";
    if (!isTopLevel && exported === undefined) {
      return {
        problem: `"${name}" is local to a function or a namespace`,
        fix: "Move it to the top of the file, or export it from its namespace.",
      };
    }
    if (this.mode === "inline" || !isTopLevel) {
      return isHidden
        ? {
            problem: `"${name}" is hidden by a member of the class's namespace`,
            fix: "Rename it, or import it under another name.",
          }
        : name;
    }

    const local = isHidden ? firstFree(`_${name}_`, (each) => this.#isTaken(each)) : name;
    const imported = importOf(declaration);
    if (imported)
      return this.#import(local, imported.name, quote(imported.source) + resolutionModeOf(declaration));
    if (exported === undefined)
      return { problem: `"${name}" is not exported`, fix: "Export it, or use --inline." };
    // Inside the augmentation, what the module declares with `export` is in scope.
    return !isHidden && declaration.statement?.type === "ExportNamedDeclaration"
      ? name
      : this.#import(local, exported, quote(this.ownSpecifier));
  }

  #isTaken(name: string): boolean {
    return !!(lookup(this.file.root, name, "type") ?? lookup(this.file.root, name, "value"));
  }

  #import(local: string, exported: string, from: string): string {
    const clause =
      exported === "*"
        ? `* as ${local}`
        : `{ ${exported === local ? local : `${propertyKey(exported)} as ${local}`} }`;
    this.#imports.set(local, `import type ${clause} from ${from};`);
    return local;
  }
}
