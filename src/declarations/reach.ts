import { propertyKey, quote } from "../expansion/code.js";
import { firstFree } from "../naming/identifiers.js";
import { exportedAs } from "../read/exports.js";
import { importOf, lookup, type Declaration } from "../read/scope.js";
import type { FileModel } from "../read/model.js";

export type Mode = "sidecar" | "inline";

/** A text, or why there is none. */
export type Spelled = string | Unreachable;

export interface Unreachable {
  problem: string;
  fix: string;
}

/** A class's namespace declares these, and so hides the user's types of the same name. */
const HIDDEN = new Set(["Builder", "FullBuilder"]);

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
  name(name: string, declaration: Declaration | undefined, isInBuilder: boolean): Spelled {
    const isHidden = isInBuilder && HIDDEN.has(name);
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
            problem: `"${name}" is hidden by the generated type of that name`,
            fix: "Rename it, or import it under another name.",
          }
        : name;
    }

    const local = isHidden ? firstFree(`_${name}`, (each) => !!lookup(this.file.root, each, "type")) : name;
    const imported = importOf(declaration);
    if (imported) return this.#import(local, imported.name, imported.source);
    if (exported === undefined)
      return { problem: `"${name}" is not exported`, fix: "Export it, or use --inline." };
    // Inside the augmentation, what the module declares with `export` is in scope.
    return !isHidden && declaration.statement?.type === "ExportNamedDeclaration"
      ? name
      : this.#import(local, exported, this.ownSpecifier);
  }

  #import(local: string, exported: string, source: string): string {
    const clause =
      exported === "*"
        ? `* as ${local}`
        : `{ ${exported === local ? local : `${propertyKey(exported)} as ${local}`} }`;
    this.#imports.set(local, `import type ${clause} from ${quote(source)};`);
    return local;
  }
}
