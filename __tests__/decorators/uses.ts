// Compiled, never run. A line that starts with a mode in brackets is uncommented in that mode.
import * as d from "babel-plugin-derive/decorators";
import { Check, type Rules } from "babel-plugin-derive/decorators";
import {
  Assign,
  Builder,
  Enum,
  Extract,
  Fields,
  Getter,
  New,
  Skip,
  Variant,
} from "babel-plugin-derive/decorators";
import type { BuilderOptions, Convention, Phantom } from "babel-plugin-derive/decorators";
import type { Source, StandardSchema } from "babel-plugin-derive/extract";

declare const schema: StandardSchema<number>;

@Builder
@d.Value()
@Fields({ renameAll: "snake", only: ["a"] as const })
export abstract class Abstract<T> {
  abstract a: T;
  owner: Phantom<T> = undefined;
}

@Builder
@New({ rename: "of" })
export class Private {
  private constructor() {}
}

@Builder
@Getter({})
export class Protected {
  protected constructor() {}
}

// Statics that look like options, or hide those of a function.
@Builder
export class Statics {
  static pattern = 1;
  static default = 2;
  static apply = 3;
}

export class Modifiers<T> {
  @Getter private a = 1;
  @Getter() protected readonly b?: T;
  @Getter({ rename: "see" }) c!: string;
  @Skip "quoted-key" = 1;
  // [standard] @Getter #d = 1;
  // [standard] @Getter({ property: true }) readonly #e?: T;
  // [experimental] @Getter declare f: T;
  // [experimental] @Getter({ copy: true }) declare readonly g: T[];
  // [experimental] private constructor(@Skip readonly h: T, @Getter() private i: T, @New({ default: 1 }) public j: number) {}
}

@Builder({
  validate: (rect: Rect) => void rect.w,
  mutate: (draft) => (draft.w ??= draft.scale),
  end: (rect: Rect) => rect,
  defaults: () => ({ w: Rect.unit }),
  storage: { scale: 1 },
  standalone: "rect",
  fields: { h: { compute: (self) => self.w }, w: { into: Number } },
})
export class Rect {
  static unit = 1;
  w = 1;
  h = 1;
  @Builder({ compute: (self) => self.w + 1 }) wider = 0;
  @Builder({ compute: (self: Rect) => self.w * self.area }) area = 0;
  @New({ default: null, into: (text: string) => text.length }) size = 0;

  @Builder static square(builder: unknown) {
    return builder;
  }
  @Builder() static flat() {}
  @Builder({ rename: "at", private: true }) private static position() {}
}

// @ts-expect-error a decorated class keeps its type
export const notAny: string = new Rect().area;

export class Tree {
  @Builder({ subform: true, each: "child", setter: false }) children: Tree[] = [];
  @Builder({ subform: Private }) a?: Private;
  @Builder({ subform: Abstract }) b?: Abstract<string>;
  // [standard] // @ts-expect-error tsc's own rule, whatever the signature: used before its declaration
  @Builder({ subform: Tree }) left?: Tree;
}

@Enum({ renameAll: "SCREAMING-KEBAB-CASE" })
export class Color {
  @Variant static readonly Red = new Color();
  @Variant() static readonly Green = new Color();
  @Variant({ default: true, case: "lower" }) static readonly Blue = new Color();
}

export class Components {
  @Assign({ type: String }) a = "";
  @Assign({ type: BigInt }) b = 0n;
  @Assign({ type: Symbol }) c = Symbol();
  @Assign({ type: Map }) d = new Map();
  @Assign({ type: Private }) e?: Private;
}

export class Request {
  @Extract({ path: 0, query: "id", header: true, schema }) id = 0;
  @Extract({ query: { all: true } }) all = {};
  @Extract({ database: "select $1", params: ({ id }) => [id], when: (soFar) => soFar.id > 0 }) row = {};
  @Extract({ custom: async (sources, soFar: Request) => [sources satisfies readonly Source[], soFar.id] })
  own = {};
  @Extract({ nested: Rect, transform: (raw) => raw.w }) rect = {};
}

export const conventions: Convention[] = [
  "lowercase",
  "UPPERCASE",
  "PascalCase",
  "camelCase",
  "kebab-case",
  "scream",
];
export const options: BuilderOptions = { pattern: "owned" };

// @ts-expect-error no such pattern
@Builder({ pattern: "frozen" })
// @ts-expect-error no such convention
@Fields({ renameAll: "Title Case" })
// @ts-expect-error not a list
@Getter({ only: "a" })
// @ts-expect-error a class option among the field options
@New({ fields: { a: { rename: "b" } } })
// @ts-expect-error not an object
@Enum("snake")
// @ts-expect-error not an object
@d.Value(true)
export class WrongClassOptions {}

export class WrongFieldOptions {
  // @ts-expect-error not a function
  @New({ compute: 1 }) a = 1;
  // @ts-expect-error an annotated callback is checked
  @New({ compute: (self: Rect) => self.depth }) b = 1;
  // @ts-expect-error one argument only
  @New({ into: (a: number, b: number) => a + b }) c = 1;
  // @ts-expect-error an instance is no class
  @Builder({ subform: new Rect() }) d = 1;
  // @ts-expect-error a name is no class
  @Assign({ type: "string" }) e = 1;
  // @ts-expect-error a place is never false
  @Extract({ query: false }) f = 1;
  // @ts-expect-error not a Standard Schema
  @Extract({ schema: { parse() {} } }) g = 1;
  // @ts-expect-error not a list
  @Extract({ params: (soFar) => ({ id: soFar.id }) }) h = 1;
  // @ts-expect-error misplaced, beside a callback
  @Builder({ compute: (self) => self.a, validate: (value) => value.a }) i = 1;
}

export class WrongPlaces {
  // @ts-expect-error not a field
  @Getter a() {}
  // @ts-expect-error not a field
  @Getter() static b() {}
  // @ts-expect-error a step is static
  @Builder c() {}
  // @ts-expect-error not an option of a step
  @Builder({ each: "x" }) static d() {}
  // @ts-expect-error not a constant
  @Variant static e() {}
  @Skip accessor held = 1;
  // @ts-expect-error not a field
  @Skip get f() {
    return 1;
  }
  // [standard] // @ts-expect-error not an instance field
  // [standard] @Getter static g = 1;
  // [experimental] // @ts-expect-error not a constructor's parameter
  // [experimental] h(@Getter value: number) {}
}

export const slug: Rules = { pattern: /^[a-z]+$/u, minLength: 1, maxLength: 9, message: "No slug." };

@Check({ fields: { code: { format: "uuid" } } })
export class Ruled {
  code = "";
  @Check({ integer: true, minimum: 0, maximum: Math.PI, multipleOf: 0.5 }) count = 0;
  @Check({ exclusiveMinimum: 0n, exclusiveMaximum: 9n }) private id = 1n;
  @Check({ minItems: 1, maxItems: 2, uniqueItems: true, items: { items: { format: "date-time" } } }) days = [
    [""],
  ];
  @Check verify(): void {}
  @Check() verifyAgain(): void {}
  // @ts-expect-error a field needs rules
  @Check a = 1;
  // @ts-expect-error a field needs rules
  @Check() b = 1;
  // @ts-expect-error misspelt
  @Check({ minimun: 1 }) c = 1;
  // @ts-expect-error no such format
  @Check({ format: "url" }) d = "";
  // @ts-expect-error a bound is a number
  @Check({ items: { minimum: "1" } }) e = [1];
  // @ts-expect-error a pattern is a regular expression
  @Check({ pattern: "^a" }) f = "";
  // @ts-expect-error an option of the class
  @Check({ fields: {} }) g = "";
  // @ts-expect-error a method takes no rules
  @Check({ minimum: 1 }) h(): void {}
}

// @ts-expect-error a class needs `fields`
@Check
export class Bare {}

// @ts-expect-error an option of a field
@Check({ minimum: 1 })
export class Misruled {}
