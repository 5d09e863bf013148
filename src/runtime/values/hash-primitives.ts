export function hashString(value: unknown): number {
  let result = 0;
  if (typeof value !== "string") return result;
  for (let index = 0; index < value.length; index++)
    result = (Math.imul(result, 31) + value.charCodeAt(index)) | 0;
  return result;
}

export function hashNumber(value: unknown): number {
  if (typeof value !== "number") return 0;
  if ((value | 0) === value) return value | 0;
  // Scaling a fraction is cheaper than reading its bits. It gives 0 for the very small and the very large.
  return value ^ (value * 2654435761) || hashString(String(value));
}

export function hashPrimitive(value: unknown): number {
  if (typeof value === "string") return hashString(value);
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "bigint") return hashString(String(value));
  return value === true ? 1231 : value === false ? 1237 : 0;
}

export function hashItems(items?: ArrayLike<unknown>): number {
  let result = 1;
  if (!items) return result;
  for (let index = 0; index < items.length; index++) result = (result * 31 + hashPrimitive(items[index])) | 0;
  return result;
}

/** Apart from `hashItems`, so that the engine sees only strings here. */
export function hashStrings(items?: ArrayLike<unknown>): number {
  let result = 1;
  if (!items) return result;
  for (let index = 0; index < items.length; index++) result = (result * 31 + hashString(items[index])) | 0;
  return result;
}
