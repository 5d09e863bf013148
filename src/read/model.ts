import type * as t from "@babel/types";
import type { Problems } from "../problems.js";
import type { Memoizing } from "./memo.js";
import type { Site } from "./nodes.js";
import type { Type } from "./types.js";

/** One of our decorators, where it was written. */
export interface DecoratorUse {
  /** The exported name, whatever the file calls it. */
  name: string;
  node: t.Decorator;
  arguments: t.Node[];
  /** The decorated class, property, method or parameter. */
  target: Site;
}

/** A type's syntax, and the scope that gives its names their meaning. */
export interface StatedType {
  node: t.TSType;
  site: Site;
}

export interface Field {
  /** The property, with its `#`. */
  key: string;
  /** The key without `#`: the field's name as data. */
  name: string;
  /** The name without a leading `_`: what members are named after. */
  stem: string;
  owner: ClassModel;
  /** The key, for positions. */
  node: t.Node;
  /** Set on state whose key is computed. */
  computedKey?: t.Expression;
  /** A `forwarded` field is a constructor parameter that goes on to a base class in another file. */
  origin: "property" | "parameter" | "assignment" | "forwarded";
  /** The field of a same-file base that this one declares again. */
  redeclares?: Field;
  annotation: t.TSType | undefined;
  /** The type of a forwarded key: that of its parameter, at these keys. */
  partOf?: { annotation: t.TSType; keys: readonly (string | number)[] };
  /** The initializer, or the default of the constructor parameter that fills the field. */
  initializer: t.Expression | undefined;
  /** A JSDoc or Flow annotation sets only `optional` here, since JavaScript does not enforce the rest. */
  type: Type;
  /** The whole annotation, be it TypeScript, JSDoc or Flow, for the derives that go by it. */
  stated: (StatedType & { type: Type }) | undefined;
  isPrivate: boolean;
  /** By TypeScript's modifier alone, so `public` for a `#` field. */
  accessibility: "public" | "protected" | "private";
  isReadonly: boolean;
  /** Written with `accessor`, so its value is in no property of the instance. */
  isAccessor: boolean;
  /** Written with `declare`, so it keeps what a base class gave it. */
  isAmbient: boolean;
  /** State that copies carry and no derive shows: `@Skip`, `Phantom`, a computed key. */
  isHidden: boolean;
  doc: string | undefined;
  decorators: DecoratorUse[];
}

export interface Parameter {
  /** `undefined` for a destructuring pattern. */
  name: string | undefined;
  /** The name or the pattern. */
  node: t.Node;
  /** The whole parameter, with its modifiers and its default. */
  declaration: t.Node;
  annotation: t.TSType | undefined;
  initializer: t.Expression | undefined;
  /** May be left out of a call. */
  isOptional: boolean;
  isRest: boolean;
  isProperty: boolean;
}

/** A constructor, or the static method that `@Creator` puts in its place. */
export interface Constructor extends Memoizing {
  owner: ClassModel;
  site: Site<t.ClassMethod>;
  parameters: Parameter[];
}

export type Base =
  | { kind: "local"; model: ClassModel }
  /** `Error`, `Map`, …: known to carry no decorator. */
  | { kind: "global"; name: string }
  /** Imported or computed: known only at run time. */
  | { kind: "foreign" };

/** A member that the user wrote. */
export interface WrittenMember {
  kind: "method" | "get" | "set" | "property";
  node: t.Node;
  /** A method that is a property of each instance, as `onClick = () => …` is. */
  isOwnProperty?: boolean;
  /** The function that runs when it is used. */
  code?: t.Function;
}

export interface Variant {
  name: string;
  node: t.Node;
  doc: string | undefined;
  /** `undefined` for a static constant. */
  model: ClassModel | undefined;
  decorators: DecoratorUse[];
}

export interface ClassModel extends Memoizing {
  file: FileModel;
  site: Site<t.Class>;
  /** The name as people read it. */
  name: string;
  /** The variable that holds the class in the scope around it. */
  binding: string | undefined;
  /** The statement that declares `binding`, `export` included. */
  statement: Site | undefined;
  isAbstract: boolean;
  hasForeignDecorator: boolean;
  base: Base | undefined;
  subclasses: ClassModel[];
  ownConstructor: Constructor | undefined;
  creator?: Constructor;
  fields: Field[];
  instanceMembers: Map<string, WrittenMember[]>;
  staticMembers: Map<string, WrittenMember[]>;
  decorators: DecoratorUse[];
  /** Decorators on static methods. */
  steps: DecoratorUse[];
  /** `@Check`, on methods, on the class and on its fields. */
  checks: DecoratorUse[];
  /** `@Json`, on getters. */
  getters: DecoratorUse[];
  /** Set on an `@Enum`. */
  variants?: Variant[];
  /** Set on a direct subclass of an `@Enum`. */
  variantOf?: ClassModel;
}

/** A call of `Json.of`. */
export interface CompanionModel {
  site: Site<t.CallExpression>;
  /** The constant that holds it, if one does. */
  binding: string | undefined;
  hasOptions: boolean;
  /** An empty class in the place of the call. Options and generated code belong to it, as they would to a real one. */
  owner: ClassModel;
}

export interface FileModel {
  root: Site<t.Program>;
  isTypeScript: boolean;
  sources: ReadonlySet<string>;
  problems: Problems;
  /** Every variable name in the file. */
  names: Set<string>;
  decorators: DecoratorUse[];
  classes: Map<t.Node, ClassModel>;
  /** By their calls. */
  companions: Map<t.Node, CompanionModel>;
}
