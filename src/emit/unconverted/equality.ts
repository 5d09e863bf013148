// Comparing is cheap until it has gone so deep or so far that there may be a cycle. From then on, a pair that is
// met again counts as equal, and `trail` lets a failed comparison take back what was assumed under it.
// A failure is final. For that to hold, an entry of a set may take over a partner that an assumption gave to another.
// A graph can pass through the classes of many files, so all files share one `traversal`. Its shape is published.
export const EQUALITY = `
var $$sharedTraversal;
function $$traversal() {
  if ($$sharedTraversal !== undefined) return $$sharedTraversal;
  const key = Symbol.for("babel-plugin-derive.v1.traversal");
  const host = typeof globalThis === "object" && Object.isExtensible(globalThis) ? globalThis : {};
  if (!host[key]) Object.defineProperty(host, key, { value: { depth: 0, steps: 0, pairs: null, trail: null, budget: 65536 } });
  return ($$sharedTraversal = host[key]);
}
function $$same(a, b) {
  return a === b || (a !== a && b !== b);
}
function $$sameItems(a, b) {
  if (a === b) return true;
  if (!a || !b || a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!$$same(a[index], b[index])) return false;
  return true;
}
function $$sameTime(a, b) {
  return a === b || (a instanceof Date && b instanceof Date ? $$same(a.getTime(), b.getTime()) : $$equal(a, b));
}
function $$equal(a, b) {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a !== a && b !== b;
  const state = $$traversal();
  state.depth++;
  try {
    const isCheap = state.pairs === null && state.depth < 32 && ++state.steps < 100000;
    return isCheap ? $$equalObjects(a, b) : $$equalAssuming(a, b, state);
  } finally {
    if (--state.depth === 0) {
      state.steps = 0;
      state.pairs = state.trail = null;
    }
  }
}
function $$equalAssuming(a, b, state) {
  if (state.pairs === null) {
    state.pairs = new Map();
    state.trail = [];
  }
  const verdicts = state.pairs.get(a) || new Map();
  if (verdicts.has(b)) return verdicts.get(b);
  state.pairs.set(a, verdicts.set(b, true));
  const mark = state.trail.push([verdicts, b]) - 1;
  if ($$equalObjects(a, b)) return true;
  state.trail.splice(mark).forEach((assumed) => assumed[0].delete(assumed[1]));
  verdicts.set(b, false);
  return false;
}
function $$equalObjects(a, b) {
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) return $$tagOf(a) === $$tagOf(b) && "length" in a && $$sameItems(a, b);
  if (typeof a.equals === "function" || typeof b.equals === "function") {
    return typeof a.equals === typeof b.equals && !!a.equals(b);
  }
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && $$equalItems(a, b);
  const tag = $$tagOf(a);
  if (tag !== $$tagOf(b)) return false;
  if (tag === "Date") return $$same(a.getTime(), b.getTime());
  if (tag === "URL" || tag === "RegExp") return String(a) === String(b);
  if (tag === "Map" || tag === "Set") return a.size === b.size && $$equalEntries(a, b, tag === "Map");
  if (!$$isPlain(a) || !$$isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => $$hasOwn(b, key) && $$equal(a[key], b[key]));
}
function $$equalItems(a, b) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!$$equal(a[index], b[index])) return false;
  return true;
}
function $$equalEntries(a, b, hasValues) {
  const fits = (key, other) => $$equal(key, other) && (!hasValues || $$equal(a.get(key), b.get(other)));
  const partners = new Map();
  const unpaired = [];
  a.forEach((value, key) => (b.has(key) && fits(key, key) ? partners.set(key, key) : unpaired.push(key)));
  if (unpaired.length === 0) return true;
  const free = Array.from(b.keys()).filter((key) => !partners.has(key));
  const pair = (key, tried) => {
    const index = free.findIndex((other) => fits(key, other));
    if (index !== -1) return partners.set(free.splice(index, 1)[0], key);
    const takeOver = (other) => !tried.has(other) && fits(key, other) && pair(partners.get(other), tried.add(other)) && partners.set(other, key);
    return $$traversal().pairs !== null && Array.from(partners.keys()).some(takeOver);
  };
  return unpaired.every((key) => typeof key === "object" && pair(key, new Set()));
}
`;
