// Signatures here have no doc comments: an editor would show those in place of the decorator's own.

/** A class. Unlike a construct signature, this fits a private constructor, `BigInt` and `Symbol`. */
export interface AnyClass {
  [Symbol.hasInstance](value: unknown): boolean;
}

// In each of these, the signature with a `context` serves standard decorators; the rest, experimental ones.
export interface OnClass<Result = void> {
  (target: AnyClass, context?: { kind: "class" }): Result;
}

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsGetter<Owner, Key> = Key extends keyof Owner
  ? IsSame<Pick<Owner, Key>, Readonly<Pick<Owner, Key>>>
  : false;

/** An experimental decorator gets a descriptor for an `accessor`, as it does for a method and a getter. */
type OfAccessor<Owner, Key, Value> = TypedPropertyDescriptor<Value> &
  ([Value] extends [(...values: never) => unknown]
    ? never
    : IsGetter<Owner, Key> extends true
      ? never
      : unknown);

// Without the `descriptor`, which only a field lacks, tsc would accept these on a method too.
export interface OnField<Result = void> {
  (target: AnyClass, key: undefined, parameterIndex: number): Result;
  (prototype: object, key: string | symbol, descriptor?: undefined): Result;
  (value: undefined, context: { kind: "field"; static: false }): Result;
  (accessors: object, context: { kind: "accessor"; static: false }): Result;
  <Owner, Key extends string, Value>(
    prototype: Owner,
    key: Key,
    descriptor: OfAccessor<Owner, Key, Value>,
  ): Result;
}

export interface OnStaticField {
  (target: AnyClass, key: string | symbol, descriptor?: undefined): void;
  (value: undefined, context: { kind: "field"; static: true }): void;
}

export interface OnStaticMethod<Result = void> {
  (target: AnyClass, key: string | symbol, descriptor: object): Result;
  (method: unknown, context: { kind: "method"; static: true }): Result;
}

/** No decorator may return this, so tsc prints it, and with it the option and the place. */
export interface MisplacedOption<Option, Place> {
  option: Option;
  place: Place;
}

/** What a decorator returns in a place that takes the options `Allowed`, having been given the keys `Used`. */
export type Verdict<Used, Allowed, Place extends string> = [Used] extends [keyof Allowed]
  ? void
  : MisplacedOption<Exclude<Used, keyof Allowed>, `not allowed on ${Place}`>;

export type OnClassOrField<Used, ClassOptions, FieldOptions> = OnClass<
  Verdict<Used, ClassOptions, "a class">
> &
  OnField<Verdict<Used, FieldOptions, "a field">>;

/** The argument of `@X(options)`, or the class under a bare `@X`. */
export type OptionsOrClass<Given, Options> = Given extends AnyClass ? Given : Options;

// An experimental class decorator gets one argument, as `@X(options)` does. With an overload for each, a
// misspelt option would be "No overload matches this call"; with one signature, tsc points at the option.
export interface TakesOptions<Options, Decorator> {
  <Given>(
    options: OptionsOrClass<Given, Options>,
    context?: { kind: "class" },
  ): Given extends AnyClass ? void : Decorator;
  (): Decorator;
}

/** A decorator for a class only. */
export type ClassDerive<Options> = TakesOptions<Options, OnClass>;

/** A decorator for a class and its fields, where each place takes its own options. */
export interface Derive<ClassOptions, FieldOptions> extends OnField {
  <Given>(
    options: OptionsOrClass<Given, ClassOptions & FieldOptions>,
    context?: { kind: "class" },
  ): Given extends AnyClass
    ? void
    : OnClassOrField<keyof Given & keyof (ClassOptions & FieldOptions), ClassOptions, FieldOptions>;
  (): OnClass & OnField;
}
