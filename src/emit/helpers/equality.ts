// Comparing is cheap until it has taken so many steps that there may be a cycle. From then on, a pair that is
// met again counts as equal, and `equalTrail` lets a failed comparison take back what was assumed under it.
export const EQUALITY = `
let $$equalDepth = 0;
let $$equalSteps = 0;
let $$equalPairs;
let $$equalTrail;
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
  $$equalDepth++;
  try {
    return ++$$equalSteps < 100 ? $$equalObjects(a, b) : $$equalAssuming(a, b);
  } finally {
    if (--$$equalDepth === 0) {
      $$equalSteps = 0;
      $$equalPairs = $$equalTrail = undefined;
    }
  }
}
function $$equalAssuming(a, b) {
  if ($$equalPairs === undefined) {
    $$equalPairs = new Map();
    $$equalTrail = [];
  }
  const partners = $$equalPairs.get(a) || new Set();
  if (partners.has(b)) return true;
  $$equalPairs.set(a, partners.add(b));
  const mark = $$equalTrail.push([partners, b]) - 1;
  if ($$equalObjects(a, b)) return true;
  $$equalTrail.splice(mark).forEach((assumed) => assumed[0].delete(assumed[1]));
  return false;
}
function $$equalObjects(a, b) {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && $$equalItems(a, b);
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) return $$tagOf(a) === $$tagOf(b) && "length" in a && $$sameItems(a, b);
  if (typeof a.equals === "function" || typeof b.equals === "function") {
    return typeof a.equals === typeof b.equals && !!a.equals(b);
  }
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
  const matches = (key, other) => !hasValues || $$equal(a.get(key), b.get(other));
  const paired = new Set();
  const unpaired = [];
  a.forEach((value, key) => (b.has(key) && matches(key, key) ? paired.add(key) : unpaired.push(key)));
  if (unpaired.length === 0) return true;
  const candidates = Array.from(b.keys()).filter((key) => !paired.has(key));
  return unpaired.every((key) => {
    const index = typeof key === "object" ? candidates.findIndex((other) => $$equal(key, other) && matches(key, other)) : -1;
    return index !== -1 && candidates.splice(index, 1);
  });
}
`;
