import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Code } from "../expansion/code.js";
import type { Expansion } from "../expansion/expansion.js";
import type { Member, MemberDescription } from "../expansion/member.js";
import type { Reader } from "../options/readers.js";
import { isClosed, isOn, requestOf, type Request, type Signature } from "../options/requests.js";
import { mergeOptions, NO_OPTIONS, pickOptions, type Options, type Table } from "../options/table.js";
import { allFields, ancestry, declarationsOf, hasForeignBase, variantClasses } from "../read/lineage.js";
import { memoized } from "../read/memo.js";
import type { ClassModel, DecoratorUse, Field } from "../read/model.js";
import { isSetInBranch } from "../read/undeclared-state.js";

export type FieldOptions<T> = Options<T> & Options<{ skip: Reader<boolean> }>;

/** A field, and its options for one derive. */
export interface Selected<T = unknown> {
  field: Field;
  options: FieldOptions<T>;
}

/** The derive that added each member of a class. */
const authorsOf = memoized<ClassModel, Map<Member, string>>(() => new Map());

/** One derive at work on one class. The precedence of options is settled here and nowhere else. */
export class Target<Class = unknown, OfField = unknown, Both = unknown> {
  readonly options: Options<Class & Both>;
  readonly #lineage: ClassModel[];

  constructor(
    readonly model: ClassModel,
    private readonly signature: Signature,
    readonly use: DecoratorUse,
    readonly expansion: Expansion,
    /** The class in whose body the code will stand. */
    private readonly home: ClassModel = model,
  ) {
    this.#lineage = ancestry(model);
    this.options = this.optionsOn(model);
  }

  get out(): ClassOutput {
    return this.expansion.outputOf(this.home);
  }

  /** The code for the class. */
  get self(): Code {
    return this.out.classOf(this.model);
  }

  /** The decorator as the user wrote it: `@Value` for one of its parts. */
  get label(): string {
    return `@${this.use.name}`;
  }

  /** Whether the derive comes as a part of another decorator. */
  get isImplied(): boolean {
    return this.use.name !== this.signature.name;
  }

  /** The same derive on a related class. */
  on(model: ClassModel): Target<Class, OfField, Both> {
    const own = this.requestOn(model);
    return new Target(model, this.signature, own?.isOnClass ? own.use : this.use, this.expansion);
  }

  /** A variant, for members that this decorator adds to it whatever decorators it has itself. */
  within(variant: ClassModel): Target<Class, OfField, Both> {
    return new Target(variant, this.signature, this.use, this.expansion);
  }

  /** A variant, for code that stands in its enum. */
  from(variant: ClassModel): Target<Class, OfField, Both> {
    return new Target(variant, this.signature, this.use, this.expansion, this.home);
  }

  /** The same class, with the options of another derive. */
  as<C, F, B>(signature: Signature & { onClass?: C; onField?: F; onBoth?: B }): Target<C, F, B> {
    return new Target(this.model, signature, this.use, this.expansion, this.home);
  }

  /** The enum and its variants, but for those that are expanded through a decorator of their own. */
  withVariants(): Target<Class, OfField, Both>[] {
    const variants = variantClasses(this.model).filter((variant) => !this.requestOn(variant)?.isOnClass);
    return [this, ...variants.map((variant) => this.on(variant))];
  }

  requestOn(model: ClassModel): Request | undefined {
    return requestOf(model, this.signature.name);
  }

  isOn(model: ClassModel): boolean {
    return isOn(model, this.signature.name);
  }

  optionsOn(model: ClassModel): Options<Class & Both> {
    const ofEnum = (model.variantOf && this.requestOn(model.variantOf)?.options) ?? NO_OPTIONS;
    return mergeOptions(ofEnum, this.requestOn(model)?.options) as Options<Class & Both>;
  }

  /** A field's own options win over `fields`, and those over the class's. A subclass has the last word. */
  optionsOf(field: Field): FieldOptions<OfField & Both> {
    const classOptions = this.optionsOn(this.isOn(field.owner) ? field.owner : this.model) as Options<Table>;
    let options = this.signature.onBoth ? pickOptions(classOptions, this.signature.onBoth) : NO_OPTIONS;
    for (const declaration of declarationsOf(field)) {
      for (const model of this.#lineage)
        options = mergeOptions(options, this.requestOn(model)?.fields.get(declaration));
    }
    return options as FieldOptions<OfField & Both>;
  }

  hides(field: Field): boolean {
    return field.isHidden && !(this.signature.seesBranches && isSetInBranch(field));
  }

  /** Whether `skip`, `only` or `@Skip` leaves the field out. */
  skips(field: Field, { skip }: { skip?: boolean } = this.optionsOf(field)): boolean {
    if (this.hides(field)) return true;
    if (skip !== undefined) return skip;
    const declarations = declarationsOf(field);
    const { owner } = declarations[0]!;
    return this.#lineage.slice(this.#lineage.indexOf(owner.variantOf ?? owner)).some((model) => {
      const only = this.requestOn(model)?.only;
      return only !== undefined && !declarations.some((declaration) => only.has(declaration));
    });
  }

  select(fields: readonly Field[]): Selected<OfField & Both>[] {
    return fields.flatMap((field) => {
      const options = this.optionsOf(field);
      return this.skips(field, options) ? [] : { field, options };
    });
  }

  /** For members of one field: the class's own fields, or just those that carry the decorator. */
  ownFields(): Selected<OfField & Both>[] {
    const decorated = this.requestOn(this.model)?.decorated;
    return this.model.fields.flatMap((field) => {
      if (!decorated?.has(field)) return this.isOn(this.model) ? this.select([field]) : [];
      const options = this.optionsOf(field);
      return field.isHidden || options.skip ? [] : { field, options };
    });
  }

  /** Whether the field was declared in a class that carries the decorator. */
  covers(field: Field): boolean {
    return declarationsOf(field).some(({ owner }) => this.isOn(owner));
  }

  /** The fields of the class and of its same-file bases that carry the decorator, base first. */
  coveredFields(): Selected<OfField & Both>[] {
    return this.select(allFields(this.model).filter((field) => this.covers(field)));
  }

  /** Whether it is covered, or is a property of a base without the decorator that `only` asks for. */
  chooses(field: Field): boolean {
    const isNamedBy = (model: ClassModel): boolean =>
      declarationsOf(field).some((each) => this.requestOn(model)?.only?.has(each));
    return this.covers(field) || (!field.isPrivate && this.#lineage.some(isNamedBy));
  }

  chosenFields(): Selected<OfField & Both>[] {
    return this.select(allFields(this.model).filter((field) => this.chooses(field)));
  }

  get isClosed(): boolean {
    return isClosed(this.model, this.signature.name);
  }

  /** Whether a base in another file may add fields. */
  get inherits(): boolean {
    return hasForeignBase(this.model) && !this.isClosed;
  }

  report(node: t.Node | undefined, message: string): undefined {
    return this.model.file.problems.report(node ?? this.use.node, message);
  }

  describe(description: MemberDescription): Member {
    const { field } = description;
    const onField = field && this.requestOn(field.owner)?.decorated.get(field);
    const use = onField ?? this.use;
    // Spelled out, because spreading descriptions of so many shapes is slow.
    return {
      name: description.name,
      symbol: description.symbol,
      renamedBy: description.renamedBy,
      kind: description.kind,
      isStatic: description.isStatic,
      parameters: description.parameters,
      body: description.body,
      type: description.type,
      breaksOverride: description.breaksOverride,
      field,
      doc: field?.doc ?? description.doc,
      use,
      node: field?.node ?? use.node,
      isExplicit: !!onField,
    };
  }

  add(description: MemberDescription): void {
    const member = this.describe(description);
    this.out.members.push(member);
    authorsOf(this.home).set(member, this.signature.name);
  }

  /** The declared members that `add` was given, less those that a written one has replaced by now. */
  get added(): Member[] {
    const members = this.expansion.outputs.get(this.home)?.members ?? [];
    return members.filter((each) => each.type && authorsOf(this.home).get(each) === this.signature.name);
  }

  /** Publishes data for subclasses in other files. What a key holds is frozen once it is released. */
  publish(key: string, value: Code): void {
    this.out.published.push({ key, value, use: this.use });
  }

  /** Like `publish`, for a value that is made on first use and then kept. */
  publishOnce(key: string, value: Code): void {
    const cache = this.out.cacheOf(key);
    this.publish(key, `${cache} || (${cache} = ${value})`);
  }

  /** The code for what the class gave `publishOnce`. */
  published(key: string): Code {
    return this.out.publishedBy(this.model, key);
  }
}
