import { put, tagOf, type Properties } from "../objects.js";

/** For an object that inherits one of the keys that are about to be read. */
export function ownProperties(data: object): Properties {
  return Object.assign(Object.create(null) as Properties, data);
}

export function setEntry(record: Properties, name: string, value: unknown): void {
  if (name === "__proto__") put(record, name, value);
  else record[name] = value;
}

/** `instanceof` that is also right for a value from another realm. */
export function isKind(value: unknown, Class: abstract new (...values: never) => unknown): boolean {
  return value instanceof Class || tagOf(value) === Class.name;
}

export function parseBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) return undefined;
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Engines limit the arguments of a call. */
const BASE64_CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BASE64_CHUNK));
  return btoa(binary);
}

export function isRecord(value: unknown): value is Properties {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function padded(value: number): string {
  return (value < 10 ? "0" : "") + value;
}

/** `toISOString()`, which takes V8 as long as the rest of a small object's JSON. */
export function isoText(date: Date): string {
  const year = date.getUTCFullYear();
  if (year < 1000 || year > 9999) return date.toISOString();
  const milliseconds = date.getUTCMilliseconds();
  const day = `${year}-${padded(date.getUTCMonth() + 1)}-${padded(date.getUTCDate())}`;
  const time = `${padded(date.getUTCHours())}:${padded(date.getUTCMinutes())}:${padded(date.getUTCSeconds())}`;
  return `${day}T${time}.${milliseconds < 100 ? "0" : ""}${padded(milliseconds)}Z`;
}
