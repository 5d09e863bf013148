import type { Source } from "../extract/source.js";
import type { StandardSchema } from "../runtime/standard-schema.js";
import type { CommonClassOptions, CommonFieldOptions, FallbackOptions, Untyped } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { AnyClass, Derive } from "./signatures.js";

export type ExtractOptions = CommonClassOptions<ExtractFieldOptions>;

export interface ExtractFieldOptions extends CommonFieldOptions, FallbackOptions {
  /** Reads a route parameter, by name or by position from 0. `true` uses the field's name. */
  path?: true | string | number;
  /** Reads a query parameter. `true` uses the field's name; `{ all: true }` reads every parameter into a record. */
  query?: true | string | { all: true };
  /** Reads a request header. `true` uses the field's name in kebab-case. */
  header?: true | string;
  /** Reads a cookie. `true` uses the field's name. */
  cookie?: true | string;
  /** Reads an environment variable. `true` uses the field's name in SCREAMING_SNAKE_CASE. */
  env?: true | string;
  /** Reads a config entry, such as `"db.url"`. `true` uses the field's name. */
  config?: true | string;
  /** Reads one key of a JSON body, or with `true` the whole body. Only `schema` checks an object's shape. */
  json?: true | string;
  /** Reads one key of a URL-encoded form, or with `true` the whole form. */
  form?: true | string;
  /** Reads one key of a multipart form, or with `true` the whole form. */
  multipart?: true | string;
  /** Reads the body as a string. */
  text?: true;
  /** Reads the body as a `Uint8Array`. */
  bytes?: true;
  /** Runs this SQL. An array field gets every row, any other field the first. */
  database?: string;
  /** Gives the values to bind to the `database` query, from the fields declared above this one. */
  params?: (soFar: Untyped) => readonly unknown[];
  /** Finds the value itself, from the sources and the fields declared above this one. It may be async. */
  custom?: (sources: readonly Source[], soFar: Untyped) => unknown;
  /** Fills another `@Extract` class from the same sources. `true` finds that class in the annotation. */
  nested?: true | AnyClass;
  /** Decides, from the fields declared above this one, whether to look for a value at all. */
  when?: (soFar: Untyped) => boolean;
  /** Turns the raw value into the field's, in place of the built-in conversion. Throw to refuse it. */
  transform?: (raw: Untyped) => unknown;
  /** Validates the converted value with a Standard Schema (zod, valibot). The field gets the schema's output. */
  schema?: StandardSchema;
}

/**
 * Generates `static extract(...sources)` and `extractSync(...sources)`, which fill an instance from a request,
 * the environment, a config file or a database. Each field lists its places, in the order to try them.
 *
 * @example
 * `@Extract class Settings { @Extract({ env: true, config: "http.port" }) port = 3000 }`
 * ```ts
 * Settings.extractSync(fromEnv(), fromConfig({ http: { port: 80 } }));
 * ```
 */
export const Extract: Derive<ExtractOptions, ExtractFieldOptions> = () => pluginMissing("Extract");
