// In the result of `readParts`, a part that was left out is a hole, unlike one that is `undefined`.
export const COMPONENTS = `
function $$readParts(method, parts, names, optional) {
  if (typeof parts !== "object" || parts === null) throw new TypeError(method + " takes a tuple or an object, not " + $$typeName(parts) + ".");
  const isTuple = Array.isArray(parts);
  if (isTuple && parts.length > names.length) throw new TypeError(method + " takes " + names.length + " parts, not " + parts.length + ".");
  const values = [];
  names.forEach((name, index) => {
    const key = isTuple ? index : name;
    if (key in Object.prototype ? $$hasOwn(parts, key) : key in parts) values[index] = parts[key];
  });
  const missing = names.filter((name, index) => values[index] === undefined && !optional.includes(name));
  if (missing.length > 0) throw new TypeError(method + " is missing " + missing.join(", ") + ".");
  return values;
}
function $$refuseInheritedPlan(base, name) {
  if (!$$published(base, "extract")) return;
  throw new TypeError(name + " cannot extract the fields of " + base.name + ", which is in another file. Move the two into one file, or hold a " + base.name + " in a field with nested: true.");
}
function $$convertTo(type, raw) {
  const name = type && type.name;
  const isCalled = type === String || type === Number || (name === "BigInt" && type === BigInt);
  if (!isCalled && name !== "URL" && ![Date, RegExp, Set, Map].includes(type)) {
    throw new TypeError("assignAs() cannot convert to " + name + ". It knows Date, URL, RegExp, BigInt, Set, Map, Number and String.");
  }
  const refusal = "assignAs() cannot make a " + name + " of this " + $$typeName(raw) + ".";
  let value;
  try {
    value = isCalled ? type(raw) : new type(raw);
  } catch (cause) {
    throw new TypeError(refusal, { cause: cause });
  }
  const isNumeric = name === "Number" || name === "BigInt" || name === "Date";
  const isBlank = raw === undefined || raw === null || (isNumeric && typeof raw === "string" && raw.trim() === "");
  if (isBlank || (isNumeric && Number.isNaN(Number(value)))) throw new TypeError(refusal);
  return value;
}
`;
