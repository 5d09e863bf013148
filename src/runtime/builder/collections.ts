// Adding the entries that wait in a builder to a copy of the collection.
import { isFunction, isPlain, prototypeOf, put, typeName } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";

/** An item, or a key and a value. */
export type Entry = unknown[];

/** A linked list, which builders of every pattern can share. */
export interface Added {
  previous: Added | undefined;
  entries: Entry[];
}

type Custom = Record<string, (...values: unknown[]) => unknown> & Iterable<unknown>;

function addAll<Collection>(
  collection: Collection,
  added: Added,
  add: (all: Collection, entry: Entry) => Collection,
): Collection {
  const batches: Entry[][] = [];
  for (let link: Added | undefined = added; link; link = link.previous) batches.push(link.entries);
  return batches.reduceRight((all, entries) => entries.reduce(add, all), collection);
}

function addEntry(collection: object, entry: Entry): object {
  const [first, second] = entry;
  if (Array.isArray(collection)) collection.push(first);
  else if (isPlain(collection)) put(collection, first as string, second);
  else if (entry.length > 1) (collection as Map<unknown, unknown>).set(first, second);
  else (collection as Set<unknown>).add(first);
  return collection;
}

/** Something that is no built-in collection, as one of the kind of `fresh`. */
function convertedTo(fresh: object, given: Iterable<unknown>): object {
  if (Array.isArray(fresh)) return Array.from(given);
  return isPlain(fresh) ? Object.assign(fresh, given) : new (fresh.constructor as SetConstructor)(given);
}

export function collect(given: unknown, added: Added | undefined, empty: () => unknown): unknown {
  const copy = shallowCopy(given);
  if (!added) return copy;
  if (copy !== given) return addAll(copy as object, added, addEntry);
  const fresh = empty() as object;
  return addAll(
    given === undefined || given === null ? fresh : convertedTo(fresh, given as Iterable<unknown>),
    added,
    addEntry,
  );
}

function findAdder(collection: Custom): string | undefined {
  return ["add", "push", "set"].find((name) => isFunction(collection[name]));
}

function adderOf(collection: Custom): string {
  const method = findAdder(collection);
  if (method) return method;
  throw new TypeError(`Cannot add an entry to a ${typeName(collection)}: it has no add, push or set method.`);
}

/** Calls the method. A persistent collection stays as it is, and goes on as what the method returns. */
function changed(collection: Custom, method: string, values: Entry): Custom {
  const sizeOf = (): unknown => collection.size ?? collection.length;
  const size = sizeOf();
  const result = collection[method]!(...values) as Custom | undefined;
  const isAlike = isFunction(result?.[method]) && prototypeOf(result) === prototypeOf(collection);
  return isAlike && !values.includes(result) && sizeOf() === size ? result : collection;
}

function refilled(fresh: Custom, given: Custom): Custom {
  const refuse = (reason: string): never => {
    throw new TypeError(
      `Cannot add an entry to a ${typeName(given)} that was set whole: ${reason}. Set the finished collection instead.`,
    );
  };
  if (!isFunction(given[Symbol.iterator])) refuse("it is not iterable, so it cannot be copied");
  const method = adderOf(fresh);
  const isKeyed = method === "set" || fresh[method]!.length > 1;
  const items = Array.from(given);
  if (isKeyed && !items.every(Array.isArray))
    refuse(`its items are not the arguments of ${method}(), so it cannot be copied`);
  const cleared = isFunction(fresh.clear) ? changed(fresh, "clear", []) : fresh;
  const copy = items.reduce<Custom>(
    (all, item) => changed(all, method, isKeyed ? (item as Entry) : [item]),
    cleared,
  );
  if (Array.from(copy).length !== items.length) refuse(`a copy made with ${method}() has other entries`);
  return copy;
}

/** Only Immutable.js (`asMutable`) is known beforehand to be persistent, so any other collection is copied first. */
export function collectCustom(given: unknown, added: Added | undefined, empty: () => unknown): unknown {
  if (!added) return given;
  const whole = given as Custom | undefined | null;
  const fresh = whole?.asMutable ? whole : (empty() as Custom);
  // An imported alias of `Record` is only now seen to be one.
  if (isPlain(fresh) && !findAdder(fresh) && added.entries[0]?.length === 2)
    return collect(whole ?? fresh, added, empty);
  const start = !whole || whole.asMutable ? fresh : refilled(fresh, whole);
  return addAll(start, added, (all, entry) => changed(all, adderOf(all), entry));
}
