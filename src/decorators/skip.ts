import { pluginMissing } from "./plugin-missing.js";
import type { OnField } from "./signatures.js";

/**
 * Hides a field from every decorator. A copy of the instance keeps its value.
 *
 * @example
 * `@Fields class Page { url!: string; @Skip cachedHtml?: string }`
 * ```ts
 * Page.FIELDS; // ["url"]
 * ```
 */
export const Skip: OnField & (() => OnField) = () => pluginMissing("Skip");

/**
 * The type of a field that exists only to use a type parameter. Decorators treat it as if it had `@Skip`.
 *
 * @example
 * `@New class Id<T> { value!: number; owner: Phantom<T> }`
 * ```ts
 * Id.new<User>(7);
 * ```
 */
export type Phantom<T> = T | undefined;
