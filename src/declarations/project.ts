import type { ClassOutput } from "../expansion/class-output.js";
import { classOf } from "../read/classes.js";
import type { ClassModel, FileModel } from "../read/model.js";
import { importOf, lookup, type Declaration } from "../read/scope.js";
import { dottedName, isClass, keyName, unwrap } from "../read/syntax.js";
import type { Analysis } from "./analysis.js";

export type Resolve = (fromFilename: string, specifier: string) => Analysis | undefined;

/** Follows `extends` from file to file, through imports and re-exports. */
export class Project {
  readonly #analyses = new Map<FileModel, Analysis>();
  readonly #bases = new Map<ClassModel, ClassModel | undefined>();
  #subclasses: Map<ClassModel, Set<ClassModel>> | undefined;

  constructor(
    private readonly files: Analysis[],
    private readonly resolve: Resolve,
  ) {
    for (const analysis of files) this.#analyses.set(analysis.expansion.file, analysis);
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
    if (!this.#subclasses) {
      this.#subclasses = new Map();
      for (const subclass of this.files.flatMap(({ expansion }) => [...expansion.outputs.keys()])) {
        for (const base of this.basesOf(subclass))
          this.#subclasses.set(base, (this.#subclasses.get(base) ?? new Set<ClassModel>()).add(subclass));
      }
    }
    return [...(this.#subclasses.get(model) ?? [])];
  }

  #baseOf(model: ClassModel): ClassModel | undefined {
    const { base, site, file } = model;
    if (base?.kind !== "foreign") return base?.kind === "local" ? base.model : undefined;
    if (!this.#bases.has(model)) {
      const [head, member] = dottedName(unwrap(site.node.superClass!)) ?? [];
      this.#bases.set(
        model,
        head === undefined
          ? undefined
          : this.#declaredClass(file, lookup(site.parent, head, "value"), member, new Set()),
      );
    }
    return this.#bases.get(model);
  }

  #declaredClass(
    file: FileModel,
    declaration: Declaration | undefined,
    member: string | undefined,
    seen: Set<string>,
  ): ClassModel | undefined {
    const imported = importOf(declaration);
    if (!imported) return member === undefined ? classOf(file, declaration) : undefined;
    const name = imported.name === "*" ? member : imported.name;
    return name === undefined ? undefined : this.#exportedClass(file, imported.source, name, seen);
  }

  #exportedClass(
    from: FileModel,
    specifier: string,
    name: string,
    seen: Set<string>,
  ): ClassModel | undefined {
    const analysis = this.resolve(this.#analyses.get(from)!.filename, specifier);
    if (!analysis || seen.has(`${analysis.filename}:${name}`)) return undefined;
    seen.add(`${analysis.filename}:${name}`);
    const { file } = analysis.expansion;
    this.#analyses.set(file, analysis);
    const local = (binding: string): ClassModel | undefined =>
      this.#declaredClass(file, lookup(file.root, binding, "value"), undefined, seen);

    for (const statement of file.root.node.body) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        const { declaration } = statement;
        return isClass(declaration)
          ? file.classes.get(declaration)
          : declaration.type === "Identifier"
            ? local(declaration.name)
            : undefined;
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      if (statement.declaration && lookup(file.root, name, "value")?.statement === statement)
        return local(name);
      const specifier = statement.specifiers.find(({ exported }) => keyName(exported) === name);
      if (specifier?.type !== "ExportSpecifier") continue;
      return statement.source
        ? this.#exportedClass(file, statement.source.value, specifier.local.name, seen)
        : local(specifier.local.name);
    }
    for (const statement of file.root.node.body) {
      const found =
        statement.type === "ExportAllDeclaration" &&
        this.#exportedClass(file, statement.source.value, name, seen);
      if (found) return found;
    }
    return undefined;
  }
}
