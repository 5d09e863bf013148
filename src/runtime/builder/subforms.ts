// Opening the builder of a field's class from inside another builder.
import { typeName } from "../objects.js";
import { published } from "../published.js";
import type { Entry } from "./collections.js";
import type { Builder, BuilderLayout } from "./layout.js";
import { isMutable } from "./patterns.js";

/** `undefined` is a class that has not been initialized yet. */
export type Target = BuilderLayout["owner"] | undefined;

type Method = (this: Builder, ...values: unknown[]) => unknown;

function builderLayoutOf(Class: Target): BuilderLayout {
  const layout = published<BuilderLayout>(Class, "builder");
  if (layout && layout.owner === Class) return layout;
  throw new TypeError(
    Class
      ? `Cannot open a builder for ${Class.name}. Add @Builder to that class.`
      : "Cannot open a builder: its class is undefined. Check for a circular import.",
  );
}

/** The instance, where `build()` might give what `end` makes of it. */
export function create(builder: Builder, { Builder: { prototype }, finish }: BuilderLayout): unknown {
  return ((prototype.$create ?? prototype[finish]) as Method).call(builder);
}

export function fill(Class: Target, callback: unknown): unknown {
  const layout = builderLayoutOf(Class);
  if (typeof callback !== "function")
    throw new TypeError(
      `Expected a function that fills the builder of ${layout.name}, and got a ${typeName(callback)}.`,
    );
  const builder = new layout.Builder();
  const result: unknown = callback(builder);
  if (result instanceof layout.owner) return result;
  if (result instanceof layout.Builder) return create(result, layout);
  if (isMutable(layout.pattern)) return create(builder, layout);
  throw new TypeError(
    `The callback must return the builder of ${layout.name}: with pattern "${layout.pattern}", each setter gives a new one.`,
  );
}

/** A builder on which each of the `endings` builds, and gives the instance to `done`. */
function opened(Class: Target, done: (built: unknown) => unknown, endings: string[]): Builder {
  const layout = builderLayoutOf(Class);
  const builder = new layout.Builder();
  for (const name of endings) {
    const setter = name === layout.finish ? undefined : (builder[name] as Method | undefined);
    builder[name] = function (this: Builder, ...values: unknown[]) {
      return setter && values.length > 0 ? setter.apply(this, values) : done(create(this, layout));
    };
  }
  return builder;
}

/** Takes a value, a callback that builds it, or nothing, which opens its builder. `null` is the class of plain values. */
export function entry(
  Class: Target | null,
  isKeyed: boolean,
  given: ArrayLike<unknown>,
  done: (made: Entry) => unknown,
): unknown {
  const finish = (value: unknown): unknown => done(isKeyed ? [given[0], value] : [value]);
  const position = isKeyed ? 1 : 0;
  const value = given[position];
  if (Class === null) return finish(value);
  if (given.length === position) return opened(Class, finish, ["end"]);
  return finish(typeof value === "function" ? fill(Class, value) : value);
}

/** For a variant that holds one value: builds that value, and wraps it. */
export function wrapping(Class: Target, callback: unknown, wrap: (built: unknown) => unknown): unknown {
  if (callback !== undefined) return wrap(fill(Class, callback));
  const { finish } = builderLayoutOf(Class);
  return opened(Class, wrap, finish === "build" ? [finish] : ["build", finish]);
}
