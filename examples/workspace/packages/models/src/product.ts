import { Builder, ToString } from "babel-plugin-derive/decorators";

@Builder
@ToString
export class Product {
  name!: string;
  cents!: number;
}

// #region babel-derive (format 1). Do not edit: run "babel-derive types".
/* eslint-disable */ /* eslint babel-derive/generated: off */
/* eslint @typescript-eslint/no-unsafe-declaration-merging: off */
// prettier-ignore
export interface Product {
  /** The class's name and its fields, as text. */
  toString(): string;
  /** Starts a builder from the values of this instance. */
  toBuilder(): Product.Builder & { "~set": Record<Product.Builder["~builder"]["required"] & string, true> };
}
// prettier-ignore
export declare namespace Product {
  /** Starts building an instance of `Product`. */
  export function builder(): Product.Builder;
  /** Starts building an instance of `Product`. */
  export function builder<Given extends Product.$Presets = Product.$Presets>(presets: Given & Product.$Presets & Product.$Known<Product.$DataKey<Given, Exclude<keyof Given, keyof Product.$Presets>>>): Product.Builder & Product.$Preset<Given>;
  /** Builds an instance of `Product` step by step. */
  export interface Builder extends Product.$Steps {
    "~set": {};
    "~builder": {
      builder: Product.Builder;
      steps: Product.$Steps;
      fullSteps: {};
      presets: Product.$Presets;
      required: "name" | "cents";
      parameters: never;
    };
    /** Creates the `Product`. Throws if a required field is not set. */
    build: Product.$Finish<Exclude<"name" | "cents", keyof this["~set"]>, Product>;
    /** Builds, and returns what went wrong instead of throwing it. */
    tryBuild(): { ok: true; value: Product } | { ok: false; error: Error & { missing?: string[] } };
    /** The values set so far, as `builder(presets)` takes them. */
    toJSON(): Product.$Defined<Product.$Presets>;
  }
  /** The builder with its private setters. */
  export type FullBuilder = Product.Builder;
  export interface $Steps {
    /** Sets `name`. */
    name(name: string): this & { "~set": { name: true } };
    /** Sets `cents`. */
    cents(cents: number): this & { "~set": { cents: true } };
  }
  export type $Presets = {
    name?: string | undefined;
    cents?: number | undefined;
  };
  export type $Known<Others> = [Others] extends [never] ? unknown : { unknownFields: Others };
  export type $DataKey<Given, Key> = Key extends keyof Given ? {} extends Pick<Given, Key> ? Given[Key] extends ((...values: never) => unknown) | undefined ? never : Key : Key : never;
  export type $Preset<Given> = { "~set": { [Key in keyof Given as 0 extends 1 & Given[Key] ? Key : undefined extends Given[Key] ? never : Key]-?: true } };
  export type $Finish<Missing, Result> = [Missing] extends [never] ? () => Result : { missingFields: Missing };
  export type $Defined<Presets> = { [Key in keyof Presets]: Exclude<Presets[Key], undefined> };
}
/* eslint-enable */
// #endregion babel-derive
