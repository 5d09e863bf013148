import { hasJson } from "../derives/json/linking/classes.js";
import { linksOf, rootsOf } from "../derives/json/roots.js";
import type { Relatives } from "../expansion/type-printer.js";
import { cached } from "../maps.js";
import type { UserCode } from "../options/readers.js";
import { classOf } from "../read/classes.js";
import { variantClasses } from "../read/lineage.js";
import type { ClassModel, Field, FileModel } from "../read/model.js";
import { dottedName, unwrap, type Site } from "../read/nodes.js";
import { importOf } from "../read/scope.js";
import { readType } from "../read/types.js";
import type { Analysis } from "./analysis.js";
import { traceName, type ImportFile } from "./trace.js";

/** What was asked about other files, and the classes that were the answer. */
export type Answers = { ask: (hierarchy: Hierarchy) => ClassModel[]; answer: ClassModel[] }[];

/** Follows `extends` from file to file, through imports and re-exports. */
export class Hierarchy implements Relatives {
  readonly #bases = new Map<ClassModel, ClassModel | undefined>();
  readonly #subclasses = new Map<ClassModel, ClassModel[]>();
  readonly #searched = new Map<ClassModel, boolean>();
  #answers: Answers | undefined;

  /** `files` are those that may hold a decorated subclass. */
  constructor(
    files: Analysis[],
    private readonly importFile: ImportFile,
  ) {
    for (const subclass of files.flatMap(({ expansion }) => [...expansion.outputs.keys()])) {
      for (const base of this.basesOf(subclass)) cached(this.#subclasses, base, () => []).push(subclass);
    }
  }

  /** Notes in `answers` all that `work` learns here. */
  recording<T>(answers: Answers | undefined, work: () => T): T {
    const outer = this.#answers;
    this.#answers = answers;
    try {
      return work();
    } finally {
      this.#answers = outer;
    }
  }

  /** Whether each question has its old answer. A changed file is parsed into new models, so identity is enough. */
  stillGives(answers: Answers): boolean {
    return answers.every(({ ask, answer }) => {
      const now = ask(this);
      return now.length === answer.length && now.every((model, index) => model === answer[index]);
    });
  }

  /** Asks a question, and records it. Those that it leads to are not recorded, since repeating it repeats them. */
  #answer(ask: Answers[number]["ask"]): ClassModel[] {
    const answer = this.recording(undefined, () => ask(this));
    this.#answers?.push({ ask, answer });
    return answer;
  }

  basesOf(model: ClassModel): ClassModel[] {
    return model.base ? this.#answer((hierarchy) => hierarchy.#lineageAbove(model)) : [];
  }

  #lineageAbove(model: ClassModel): ClassModel[] {
    // A set visits what is added to it, and each only once, so a circle of bases ends.
    const lineage = new Set([model]);
    for (const each of lineage) lineage.add(this.#baseOf(each) ?? each);
    return [...lineage].slice(1).reverse();
  }

  subclassesOf(model: ClassModel): ClassModel[] {
    return this.#answer((hierarchy) => hierarchy.#subclasses.get(model) ?? []);
  }

  /** The class that `a.b.C` means at a site, in whichever file it is declared. */
  classNamed(file: FileModel, site: Site | undefined, name: string[]): ClassModel | undefined {
    return this.#answer((hierarchy) => {
      const found = traceName(hierarchy.importFile, { file, site }, name, "value");
      const model = found?.members.length === 0 && classOf(found.file, found.declaration);
      return model ? [model] : [];
    })[0];
  }

  classMeantBy({ node, owner }: UserCode): ClassModel | undefined {
    const path = dottedName(node);
    return path && this.classNamed(owner.file, owner.site, path);
  }

  /** Whether the field's type is an alias from another file that has `undefined` in it. */
  hidesUndefined({ type, owner }: Field): boolean {
    if (type.kind !== "named" || type.optional || !importOf(type.declaration)) return false;
    const ask = (hierarchy: Hierarchy): ClassModel[] => {
      const found = traceName(hierarchy.importFile, owner, dottedName(type.name)!, "type");
      const { node, scope } = found?.declaration ?? {};
      const isAlias = node?.type === "TSTypeAliasDeclaration";
      return isAlias && readType(node.typeAnnotation, { node, parent: scope }).optional ? [owner] : [];
    };
    return this.#answer(ask).length > 0;
  }

  leadsToOneWayKey(model: ClassModel): boolean {
    return this.#answer((hierarchy) => (hierarchy.#search(model) ? [model] : [])).length > 0;
  }

  /** In a project whose classes all lead to each other, a search from each one anew would take quadratic time. */
  #search(start: ClassModel): boolean {
    const known = this.#searched;
    const cameFrom = new Map<ClassModel, ClassModel | undefined>([[start, undefined]]);
    for (const model of cameFrom.keys()) {
      if (known.get(model) ?? rootsOf(model).some(({ goes }) => goes)) {
        for (let each: ClassModel | undefined = model; each; each = cameFrom.get(each)) known.set(each, true);
        return true;
      }
      if (known.has(model) || !hasJson(model)) continue;
      const held = linksOf(model).flatMap((link) => link.model ?? this.classMeantBy(link.code) ?? []);
      for (const next of [...held, ...variantClasses(model), ...this.basesOf(model)])
        if (!cameFrom.has(next)) cameFrom.set(next, model);
    }
    for (const model of cameFrom.keys()) known.set(model, false);
    return false;
  }

  #baseOf(model: ClassModel): ClassModel | undefined {
    const { base, site, file } = model;
    if (base?.kind !== "foreign") return base?.kind === "local" ? base.model : undefined;
    const path = dottedName(unwrap(site.node.superClass!));
    return path && cached(this.#bases, model, () => this.classNamed(file, site.parent, path));
  }
}
