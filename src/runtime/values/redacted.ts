import { hasOwn, prototypeOf, put, type Properties } from "../objects.js";
import { published } from "../published.js";
import type { Row } from "./rows.js";

/** One for each instance, so that Node.js can tell a cycle. */
let standIns: WeakMap<object, Properties> | undefined;

/** What Node.js inspects in place of the instance: a look-alike without the redacted values. */
export function redacted(instance: Properties): object {
  standIns ||= new WeakMap();
  const standIn = standIns.get(instance) || (Object.create(prototypeOf(instance)) as Properties);
  standIns.set(instance, standIn);
  for (const name of Reflect.ownKeys(standIn)) delete standIn[name];
  for (const name of Reflect.ownKeys(instance)) {
    const descriptor = Object.getOwnPropertyDescriptor(instance, name);
    Object.defineProperty(standIn, name, Object.assign({}, descriptor, { configurable: true }));
  }
  // Every base is asked, since `only` and `skip` drop a base's rows.
  for (let Class: unknown = instance.constructor; Class; Class = prototypeOf(Class)) {
    for (const row of published<Row[]>(Class, "toString") || []) {
      // A row of a property prints by itself only to redact.
      if (row[2] && hasOwn(standIn, row[0])) put(standIn, row[0], row[2](instance));
    }
  }
  return Object.defineProperty(standIn, Symbol.for("nodejs.util.inspect.custom"), { configurable: true });
}
