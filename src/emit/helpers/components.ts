export const COMPONENTS = `
function $$readParts(method, parts, names, optional) {
  if (typeof parts !== "object" || parts === null) throw new TypeError(method + " takes a tuple or an object, not a " + $$typeName(parts) + ".");
  const isTuple = Array.isArray(parts);
  if (isTuple && parts.length > names.length) throw new TypeError(method + " takes " + names.length + " parts, not " + parts.length + ".");
  const values = names.map((name, index) => (isTuple ? parts[index] : name in Object.prototype ? $$own(parts, name) : parts[name]));
  const missing = names.filter((name, index) => values[index] === undefined && !optional.includes(name));
  if (missing.length > 0) throw new TypeError(method + " is missing " + missing.join(", ") + ".");
  return values;
}
function $$convertTo(type, raw) {
  const name = type && type.name;
  const isCalled = name === "String" || name === "Number" || name === "BigInt";
  if (!isCalled && !["Date", "URL", "RegExp", "Set", "Map"].includes(name)) {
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
