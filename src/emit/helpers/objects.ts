export const OBJECTS = `
function $$hasOwn(object, key) {
  return Object.prototype.hasOwnProperty.call(object, key);
}
function $$own(object, key) {
  return $$hasOwn(object, key) ? object[key] : undefined;
}
function $$put(object, key, value) {
  Object.defineProperty(object, key, { value: value, writable: true, enumerable: true, configurable: true });
}
function $$tagOf(value) {
  return Object.prototype.toString.call(value).slice(8, -1);
}
function $$isPlain(value) {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || (Object.getPrototypeOf(prototype) === null && $$hasOwn(prototype, "isPrototypeOf"));
}
function $$typeName(value) {
  if (typeof value !== "object" || value === null) return value === null ? "null" : typeof value;
  return (typeof value.constructor === "function" && value.constructor.name) || "object";
}
function $$copyCollection(value) {
  if (Array.isArray(value)) return value.slice();
  if (typeof value !== "object" || value === null) return value;
  const tag = $$tagOf(value);
  if ((tag !== "Map" && tag !== "Set") || !$$hasOwn(Object.getPrototypeOf(value), Symbol.toStringTag)) return value;
  return tag === "Map" ? new Map(value) : new Set(value);
}
function $$shallowCopy(value) {
  if (typeof value !== "object" || value === null) return value;
  if ($$tagOf(value) === "Date") return new Date(value.getTime());
  if (ArrayBuffer.isView(value) && "length" in value) return Uint8Array.prototype.slice.call(value);
  if (!$$isPlain(value)) return $$copyCollection(value);
  const copy = Object.create(Object.getPrototypeOf(value));
  Object.keys(value).forEach((key) => $$put(copy, key, value[key]));
  return copy;
}
function $$rebound(fresh, given) {
  const isSameCode = typeof fresh === "function" && typeof given === "function" && fresh.name === given.name && String(fresh) === String(given);
  return isSameCode ? fresh : given;
}
function $$undecoratedSubclass(instance, name, decorator) {
  const subclass = $$typeName(instance);
  return new TypeError("Cannot copy a " + subclass + " as a " + name + ": it would lose its class and its own fields. Add " + decorator + " to " + subclass + ".");
}
`;
