// An object shares the traversal's `budget` among its parts, and hashes to 0 once there is none left. So cycles end,
// and two equal graphs hash alike wherever they loop. Immutable.js caches its hashes, which may have been taken
// with another budget, so its collections are walked here.
// Scaling a fraction is cheaper than reading its bits. It gives 0 for the very small and very large, which use their text.
export const HASH = `
function $$hashString(text) {
  let hash = 0;
  if (typeof text !== "string") return hash;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0;
  return hash;
}
function $$hashNumber(number) {
  if (typeof number !== "number") return 0;
  if ((number | 0) === number) return number | 0;
  return number ^ (number * 2654435761) || $$hashString(String(number));
}
function $$hashPrimitive(value) {
  if (typeof value === "string") return $$hashString(value);
  if (typeof value === "number") return $$hashNumber(value);
  if (typeof value === "bigint") return $$hashString(String(value));
  return value === true ? 1231 : value === false ? 1237 : 0;
}
function $$hashItems(items) {
  let hash = 1;
  if (items) for (let index = 0; index < items.length; index++) hash = (hash * 31 + $$hashPrimitive(items[index])) | 0;
  return hash;
}
function $$hashStrings(items) {
  let hash = 1;
  if (items) for (let index = 0; index < items.length; index++) hash = (hash * 31 + $$hashString(items[index])) | 0;
  return hash;
}
function $$hashTime(date) {
  return date instanceof Date ? $$hashNumber(date.getTime()) : $$hash(date);
}
function $$hash(value, shares) {
  if (typeof value !== "object" || value === null) return $$hashPrimitive(value);
  const state = $$traversal();
  const whole = state.budget;
  const budget = whole / (shares || 1);
  if (budget < 1) return 0;
  try {
    return $$hashObject(value, budget, state);
  } finally {
    state.budget = whole;
  }
}
function $$hashObject(value, budget, state) {
  let hash = 1;
  const addUnordered = (item, key) => {
    const entry = ($$hash(key) * 31 + $$hash(item)) | 0;
    hash = (hash + (entry ^ (entry << 13) ^ (entry >>> 7))) | 0;
  };
  if (ArrayBuffer.isView(value)) return $$hashItems(value);
  if (typeof value.equals === "function") {
    state.budget = budget / 8;
    if (typeof value.toSeq !== "function") return typeof value.hashCode === "function" ? value.hashCode() | 0 : 0;
    const entries = value.toSeq();
    state.budget = budget / (entries.count() * 2 + 2);
    entries.forEach(addUnordered);
    return hash;
  }
  if (Array.isArray(value)) {
    state.budget = budget / (value.length + 1);
    for (let index = 0; index < value.length; index++) hash = (hash * 31 + $$hash(value[index])) | 0;
    return hash;
  }
  const tag = $$tagOf(value);
  if (tag === "Date") return $$hashNumber(value.getTime());
  if (tag === "URL" || tag === "RegExp") return $$hashString(String(value));
  if (tag === "Map" || tag === "Set") {
    state.budget = budget / (value.size * 2 + 2);
    value.forEach(addUnordered);
  } else if ($$isPlain(value)) {
    const keys = Object.keys(value);
    state.budget = budget / (keys.length + 1);
    keys.forEach((key) => addUnordered(value[key], key));
  }
  return hash;
}
`;
