// Libraries ship classes that answer to these keys, and subclasses compiled by other releases ask for them.
// What a key holds may gain optional entries; any other change needs a new version beside the old one.
import { prototypeOf } from "./objects.js";

interface Publisher {
  $derive?(key: symbol): unknown;
}

let keysByName: Record<string, symbol> | undefined;

export function key(name: string): symbol {
  keysByName ??= Object.create(null) as Record<string, symbol>;
  return (keysByName[name] ??= Symbol.for(`babel-plugin-derive.v1.${name}`));
}

/** What the class publishes under the name, or else its nearest base that does. */
export function published<Value>(Class: unknown, name: string): Value | undefined {
  const publisher = Class as Publisher | undefined;
  if (!publisher?.$derive) return undefined;
  return (publisher.$derive(key(name)) as Value | undefined) || published(prototypeOf(Class), name);
}
