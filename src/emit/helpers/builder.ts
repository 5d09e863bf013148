export const BUILDER = `
function $$missingFields(className, names, values) {
  const missing = names.filter((name, index) => values[index] === undefined);
  const error = new Error("Cannot build " + className + ": missing " + missing.join(", ") + ".");
  error.missing = missing;
  return error;
}
function $$advance(builder, pattern, className) {
  if (pattern === undefined || pattern === "mutable") return builder;
  if (builder.$isSpent) {
    throw new Error("This " + className + ' builder was already used. With pattern "owned", go on from the builder that the last step returned.');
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
function $$addEntry(collection, entry) {
  if (Array.isArray(collection)) collection.push(entry[0]);
  else if (entry.length > 1 && $$isPlain(collection) && typeof collection.set !== "function") $$put(collection, entry[0], entry[1]);
  else {
    const method = entry.length > 1 ? "set" : typeof collection.add === "function" ? "add" : "push";
    if (typeof collection[method] !== "function") throw new TypeError("Cannot add an entry to a " + $$typeName(collection) + ": it has no " + (entry.length > 1 ? "set" : "add or push") + " method.");
    const result = collection[method].apply(collection, entry);
    if (typeof collection.asMutable === "function") return result;
  }
  return collection;
}
function $$refill(fresh, given) {
  if (typeof given[Symbol.iterator] !== "function") {
    throw new TypeError("Cannot add an entry to a " + $$typeName(given) + " that was set whole: it is not iterable, so it cannot be copied.");
  }
  if (typeof fresh.clear === "function") fresh.clear();
  const isKeyed = typeof fresh.add !== "function" && typeof fresh.push !== "function";
  return Array.from(given).reduce((all, item) => $$addEntry(all, isKeyed ? item : [item]), fresh);
}
function $$collect(given, added, empty) {
  let all = $$shallowCopy(given);
  if (added === undefined) return all;
  if (given === undefined || given === null) all = empty();
  else if (all === given && typeof given.asMutable !== "function") all = $$refill(empty(), given);
  const batches = [];
  for (let link = added; link !== undefined; link = link.previous) batches.push(link.entries);
  return batches.reduceRight((collection, entries) => entries.reduce($$addEntry, collection), all);
}
`;
