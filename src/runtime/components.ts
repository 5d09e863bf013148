import { isGiven, isObject, typeName } from "./objects.js";

/** The parts in field order. One that was left out is a hole, unlike one that is `undefined`. */
export function readParts(method: string, parts: unknown, names: string[], optional: string[]): unknown[] {
  if (!isObject(parts)) throw new TypeError(`${method} takes a tuple or an object, not ${typeName(parts)}.`);
  const isTuple = Array.isArray(parts);
  if (isTuple && parts.length > names.length)
    throw new TypeError(`${method} takes ${names.length} parts, not ${parts.length}.`);
  const values: unknown[] = [];
  names.forEach((name, index) => {
    const place = isTuple ? index : name;
    if (isGiven(parts, place)) values[index] = parts[place];
  });
  const missing = names.filter((name, index) => values[index] === undefined && !optional.includes(name));
  if (missing.length > 0) throw new TypeError(`${method} is missing ${missing.join(", ")}.`);
  return values;
}

type Converter = ((raw: unknown) => unknown) & (new (raw: unknown) => unknown);

/** For `assignAs`. `BigInt` and `URL` are known by name, since an old engine lacks them. */
export function convertTo(type: Converter | undefined, raw: unknown): unknown {
  const name = type?.name;
  const isOneOf = (...types: unknown[]): boolean => types.includes(type);
  const isCalled = isOneOf(String, Number) || (name === "BigInt" && isOneOf(BigInt));
  if (!type || !(isCalled || name === "URL" || isOneOf(Date, RegExp, Set, Map)))
    throw new TypeError(
      `assignAs() cannot convert to ${name}. It knows Date, URL, RegExp, BigInt, Set, Map, Number and String.`,
    );
  const refusal = `assignAs() cannot make a ${name} of this ${typeName(raw)}.`;
  let value: unknown;
  try {
    value = isCalled ? type(raw) : new type(raw);
  } catch (cause) {
    throw new TypeError(refusal, { cause });
  }
  const isNumeric = name === "Number" || name === "BigInt" || name === "Date";
  const isBlank =
    raw === undefined || raw === null || (isNumeric && typeof raw === "string" && raw.trim() === "");
  if (isBlank || (isNumeric && Number.isNaN(Number(value)))) throw new TypeError(refusal);
  return value;
}
