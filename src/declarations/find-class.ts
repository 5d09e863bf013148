import { classOf } from "../read/classes.js";
import type { ClassModel, FileModel } from "../read/model.js";
import { isClass, keyName } from "../read/nodes.js";
import { declaredIn, importOf, lookup, type Declaration } from "../read/scope.js";

type ImportFile = (from: FileModel, source: string) => FileModel | undefined;

/** The class that a declaration, or a member of it, stands for: through imports, re-exports and namespaces. */
export function findClass(
  file: FileModel,
  declaration: Declaration | undefined,
  members: string[],
  importFile: ImportFile,
): ClassModel | undefined {
  return new Search(importFile).declaredClass(file, declaration, members);
}

class Search {
  /** The names asked of each file. Re-exports can go round in a circle. */
  readonly #asked = new Map<FileModel, Set<string>>();

  constructor(private readonly importFile: ImportFile) {}

  declaredClass(
    file: FileModel,
    declaration: Declaration | undefined,
    members: string[],
  ): ClassModel | undefined {
    const imported = importOf(declaration);
    if (imported) {
      const path = imported.name === "*" ? members : [imported.name, ...members];
      return this.#exportedClass(file, imported.source, path);
    }
    const [name, ...rest] = members;
    if (name === undefined) return classOf(file, declaration);
    if (declaration?.node.type !== "TSModuleDeclaration") return undefined;
    const block = { node: declaration.node.body!, parent: declaration.scope };
    return this.declaredClass(file, declaredIn(block, name, "value"), rest);
  }

  #exportedClass(from: FileModel, source: string, path: string[]): ClassModel | undefined {
    const [name, ...members] = path;
    const file = this.importFile(from, source);
    if (!file || name === undefined || this.#asked.get(file)?.has(name)) return undefined;
    this.#asked.set(file, new Set(this.#asked.get(file)).add(name));
    const local = (binding: string): ClassModel | undefined =>
      this.declaredClass(file, lookup(file.root, binding, "value"), members);

    if (lookup(file.root, name, "value")?.statement?.type === "ExportNamedDeclaration") return local(name);
    for (const statement of file.root.node.body) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const { declaration } = statement;
        if (isClass(declaration)) return file.classes.get(declaration);
        return declaration.type === "Identifier" ? local(declaration.name) : undefined;
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      const specifier = statement.specifiers.find(({ exported }) => keyName(exported) === name);
      if (!specifier) continue;
      const inner = specifier.type === "ExportSpecifier" ? [keyName(specifier.local)!] : [];
      return statement.source
        ? this.#exportedClass(file, statement.source.value, [...inner, ...members])
        : local(inner[0]!);
    }
    for (const statement of file.root.node.body) {
      const found =
        statement.type === "ExportAllDeclaration" && this.#exportedClass(file, statement.source.value, path);
      if (found) return found;
    }
    return undefined;
  }
}
