// A custom collection may be persistent: `changed` then goes on with what its method returns. Only Immutable.js
// (`asMutable`) is known to be so beforehand, so any other is copied before an entry is added to it.
export const BUILDER = `
function $$missingFields(className, names, values) {
  const missing = names.filter((name, index) => values[index] === undefined);
  const error = new Error("Cannot build " + className + ": missing " + missing.join(", ") + ".");
  error.missing = missing;
  return error;
}
function $$advance(builder, pattern) {
  if (pattern === undefined || pattern === "mutable") return builder;
  if (builder.$isSpent) {
    throw new Error('This builder was already used. With pattern "owned", go on from the builder that the last step returned.');
  }
  const next = Object.assign(Object.create(Object.getPrototypeOf(builder)), builder);
  if (pattern === "owned") builder.$isSpent = true;
  return next;
}
function $$afterStep(builder, result, pattern, name) {
  if (result !== undefined) return result;
  if (pattern === undefined || pattern === "mutable") return builder;
  throw new TypeError(name + ' must return the builder: with pattern "' + pattern + '", each setter gives a new one.');
}
function $$addAll(collection, added, add) {
  const batches = [];
  for (let link = added; link !== undefined; link = link.previous) batches.push(link.entries);
  return batches.reduceRight((all, entries) => entries.reduce(add, all), collection);
}
function $$addEntry(collection, entry) {
  if (Array.isArray(collection)) collection.push(entry[0]);
  else if ($$isPlain(collection)) $$put(collection, entry[0], entry[1]);
  else if (entry.length > 1) collection.set(entry[0], entry[1]);
  else collection.add(entry[0]);
  return collection;
}
function $$collect(given, added, empty) {
  const copy = $$shallowCopy(given);
  if (added === undefined) return copy;
  if (copy !== given) return $$addAll(copy, added, $$addEntry);
  const fresh = empty();
  if (given === undefined || given === null) return $$addAll(fresh, added, $$addEntry);
  const converted = Array.isArray(fresh) ? Array.from(given) : $$isPlain(fresh) ? Object.assign(fresh, given) : new fresh.constructor(given);
  return $$addAll(converted, added, $$addEntry);
}
function $$adderOf(collection) {
  const method = ["add", "push", "set"].find((name) => typeof collection[name] === "function");
  if (!method) throw new TypeError("Cannot add an entry to a " + $$typeName(collection) + ": it has no add, push or set method.");
  return method;
}
function $$changed(collection, method, values) {
  const sizeOf = () => (collection.size === undefined ? collection.length : collection.size);
  const size = sizeOf();
  const result = collection[method].apply(collection, values);
  const isAlike = !!result && typeof result[method] === "function" && Object.getPrototypeOf(result) === Object.getPrototypeOf(collection);
  return isAlike && !values.includes(result) && sizeOf() === size ? result : collection;
}
function $$refill(fresh, given) {
  const refuse = (reason) => {
    throw new TypeError("Cannot add an entry to a " + $$typeName(given) + " that was set whole: " + reason + ". Set the finished collection instead.");
  };
  if (typeof given[Symbol.iterator] !== "function") refuse("it is not iterable, so it cannot be copied");
  const method = $$adderOf(fresh);
  const isKeyed = method === "set" || fresh[method].length > 1;
  const items = Array.from(given);
  if (isKeyed && !items.every(Array.isArray)) refuse("its items are not the arguments of " + method + "(), so it cannot be copied");
  const cleared = typeof fresh.clear === "function" ? $$changed(fresh, "clear", []) : fresh;
  const copy = items.reduce((all, item) => $$changed(all, method, isKeyed ? item : [item]), cleared);
  if (Array.from(copy).length !== items.length) refuse("a copy made with " + method + "() has other entries");
  return copy;
}
function $$collectCustom(given, added, empty) {
  if (added === undefined) return given;
  const start = given === undefined || given === null ? empty() : typeof given.asMutable === "function" ? given : $$refill(empty(), given);
  return $$addAll(start, added, (all, entry) => $$changed(all, $$adderOf(all), entry));
}
`;
