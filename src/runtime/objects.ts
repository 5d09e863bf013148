/** An object whose properties are only known at run time. */
export type Properties = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Properties {
  return typeof value === "object" && value !== null;
}

export function isFunction(value: unknown): value is (...values: unknown[]) => unknown {
  return typeof value === "function";
}

export function prototypeOf(value: unknown): Properties | null {
  return Object.getPrototypeOf(value) as Properties | null;
}

export function hasOwn(object: object, name: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, name);
}

export function own(object: object, name: string): unknown {
  return hasOwn(object, name) ? (object as Properties)[name] : undefined;
}

/** Whether a caller's object has the key. What every object inherits, such as `valueOf`, does not count. */
export function isGiven(object: object, name: string | number): boolean {
  return name in Object.prototype ? hasOwn(object, name) : name in object;
}

/** Unlike an assignment, this takes `__proto__` for a key like any other. */
export function put(object: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
}

/** `"Map"`, `"Date"`, …. Unlike `instanceof`, it is right for a value from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isPlain(value: object): boolean {
  const prototype = prototypeOf(value);
  return !prototype || (!prototypeOf(prototype) && hasOwn(prototype, "isPrototypeOf"));
}

export function typeName(value: unknown): string {
  if (!isObject(value)) return value === null ? "null" : typeof value;
  return (isFunction(value.constructor) && value.constructor.name) || "object";
}
