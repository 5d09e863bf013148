import type { ClassOutput } from "../expansion/class-output.js";
import { classOf } from "../read/classes.js";
import type { ClassModel, FileModel } from "../read/model.js";
import { declaredIn, importOf, lookup, type Declaration } from "../read/scope.js";
import { dottedName, isClass, keyName, unwrap, type Site } from "../read/nodes.js";
import type { Analysis } from "./analysis.js";

export type Resolve = (fromFilename: string, specifier: string) => Analysis | undefined;

/** Follows `extends` from file to file, through imports and re-exports. */
export class Hierarchy {
  readonly #analyses = new Map<FileModel, Analysis>();
  readonly #bases = new Map<ClassModel, ClassModel | undefined>();
  readonly #subclasses = new Map<ClassModel, ClassModel[]>();

  /** `files` are those that may hold a decorated subclass. */
  constructor(
    files: Analysis[],
    private readonly resolve: Resolve,
  ) {
    for (const analysis of files) this.#add(analysis);
    for (const subclass of files.flatMap(({ expansion }) => [...expansion.outputs.keys()])) {
      for (const base of this.basesOf(subclass)) {
        if (!this.#subclasses.has(base)) this.#subclasses.set(base, []);
        this.#subclasses.get(base)!.push(subclass);
      }
    }
  }

  /** Knows a file while `work` runs. Keeping them all would keep every syntax tree alive. */
  including<T>(analysis: Analysis, work: () => T): T {
    const { file } = analysis.expansion;
    const wasKnown = this.#analyses.has(file);
    this.#add(analysis);
    try {
      return work();
    } finally {
      if (!wasKnown) this.#analyses.delete(file);
    }
  }

  #add(analysis: Analysis): void {
    this.#analyses.set(analysis.expansion.file, analysis);
  }

  outputOf(model: ClassModel): ClassOutput | undefined {
    return this.#analyses.get(model.file)?.expansion.outputs.get(model);
  }

  /** Base first. */
  basesOf(model: ClassModel): ClassModel[] {
    const bases: ClassModel[] = [];
    for (
      let base = this.#baseOf(model);
      base && base !== model && !bases.includes(base);
      base = this.#baseOf(base)
    )
      bases.unshift(base);
    return bases;
  }

  subclassesOf(model: ClassModel): ClassModel[] {
    return this.#subclasses.get(model) ?? [];
  }

  /** The class that `a.b.C` means at a site, in whichever file it is declared. */
  classNamed(file: FileModel, site: Site | undefined, [head, ...members]: string[]): ClassModel | undefined {
    return this.#declaredClass(file, lookup(site, head!, "value"), members, new Set());
  }

  #baseOf(model: ClassModel): ClassModel | undefined {
    const { base, site, file } = model;
    if (base?.kind !== "foreign") return base?.kind === "local" ? base.model : undefined;
    if (!this.#bases.has(model)) {
      const path = dottedName(unwrap(site.node.superClass!));
      this.#bases.set(model, path && this.classNamed(file, site.parent, path));
    }
    return this.#bases.get(model);
  }

  #declaredClass(
    file: FileModel,
    declaration: Declaration | undefined,
    members: string[],
    seen: Set<string>,
  ): ClassModel | undefined {
    const imported = importOf(declaration);
    if (imported) {
      const path = imported.name === "*" ? members : [imported.name, ...members];
      return this.#exportedClass(file, imported.source, path, seen);
    }
    const [name, ...rest] = members;
    if (name === undefined) return classOf(file, declaration);
    if (declaration?.node.type !== "TSModuleDeclaration") return undefined;
    const block = { node: declaration.node.body!, parent: declaration.scope };
    return this.#declaredClass(file, declaredIn(block, name, "value"), rest, seen);
  }

  #exportedClass(from: FileModel, source: string, path: string[], seen: Set<string>): ClassModel | undefined {
    const [name, ...members] = path;
    const analysis = this.resolve(this.#analyses.get(from)!.filename, source);
    if (!analysis || name === undefined || seen.has(`${analysis.filename}:${name}`)) return undefined;
    seen.add(`${analysis.filename}:${name}`);
    const { file } = analysis.expansion;
    this.#add(analysis);
    const local = (binding: string): ClassModel | undefined =>
      this.#declaredClass(file, lookup(file.root, binding, "value"), members, seen);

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
        ? this.#exportedClass(file, statement.source.value, [...inner, ...members], seen)
        : local(inner[0]!);
    }
    for (const statement of file.root.node.body) {
      const found =
        statement.type === "ExportAllDeclaration" &&
        this.#exportedClass(file, statement.source.value, path, seen);
      if (found) return found;
    }
    return undefined;
  }
}
