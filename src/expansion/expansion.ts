import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { bindingName, firstFree } from "../naming/identifiers.js";
import type { Property } from "../read/fields.js";
import type { ClassModel, CompanionModel, FileModel } from "../read/model.js";
import { ClassOutput, type FileOutput, type ValueImport } from "./class-output.js";
import type { Code } from "./code.js";
import type { GeneratedClass } from "./member.js";

export type Embedded = t.Node | GeneratedClass;

/** What takes the place of a call of `Json.of`. */
export interface CompanionOutput {
  model: CompanionModel;
  code: Code;
  isDebugged: boolean;
}

/** Everything that the derives of one file produce. */
export class Expansion implements FileOutput {
  readonly outputs = new Map<ClassModel, ClassOutput>();
  readonly companions: CompanionOutput[] = [];
  /** What the file imports only as a type, or not by name, and generated code needs at run time. */
  readonly valueImports: (ValueImport & { local: string })[] = [];
  readonly embedded: Embedded[] = [];
  readonly hoisted = new Map<t.Node, Code>();
  /** The properties whose initializers move into their class's constructor. */
  deferred = new Map<ClassModel, Property[]>();
  /** Checks that wait until every member is known. */
  readonly finalChecks: (() => void)[] = [];
  readonly generatedNames = new Set<string>();
  readonly #uses = new Map<string, number>();

  constructor(
    readonly file: FileModel,
    /** Whether `@Json` and `Json.of` generate a JSON Schema. */
    readonly hasSchemas: boolean,
  ) {}

  outputOf(model: ClassModel): ClassOutput {
    return cached(this.outputs, model, () => new ClassOutput(model, this));
  }

  freshName(hint: string): string {
    const stem = `_${bindingName(`_${hint}`).replace(/^_+/, "")}`;
    const count = (this.#uses.get(stem) ?? 0) + 1;
    this.#uses.set(stem, count);
    const isTaken = (candidate: string): boolean =>
      this.file.names.has(candidate) || this.generatedNames.has(candidate);
    const name = firstFree(count === 1 ? stem : stem + count, isTaken);
    this.generatedNames.add(name);
    return name;
  }

  valueImport({ source, name, statement }: ValueImport): Code {
    const known = this.valueImports.find((each) => each.source === source && each.name === name);
    if (known) return known.local;
    const local = this.freshName(
      name === "*" || name === "default" ? source.replace(/^.*\/|\.\w+$/g, "") : name,
    );
    this.valueImports.push({ source, name, statement, local });
    return local;
  }

  placeholder(embedded: Embedded): Code {
    return `$$${this.embedded.push(embedded) - 1}`;
  }
}
