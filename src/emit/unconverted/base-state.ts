// What an undecorated base keeps in properties is carried over to a copy, its containers copied so that the two
// instances do not share, say, one list of listeners. A function that the constructor put there has a counterpart
// in the copy, which is the one that acts on the copy. Newer engines keep an error's stack behind an accessor.
// An error that makes its message from its arguments gets a new one when a builder changes them.
export const BASE_STATE = String.raw`
function $$opaqueBase(Base, inherited) {
  const isOpaque = (Class) => (/\[native code\]/.test(String(Class)) ? !/Error$/.test(Class.name) : /\.#[^\s\d]/.test(String(Class)));
  return $$undecoratedBases(Base, inherited).find(isOpaque) || (inherited && inherited.opaque);
}
function $$refuseOpaque(layout, decorator) {
  if (!layout.opaque) return;
  const name = layout.opaque.name;
  throw new TypeError("Cannot copy a " + layout.name + ": its base class " + name + " has private state. Add " + decorator + " to " + name + " if it is yours, or keep it in a field instead of extending it.");
}
function $$fieldKeys(layout) {
  return layout.fields.filter((field) => !field.get).map((field) => field.name);
}
function $$detach(value, fresh, depth) {
  if (typeof value === "function") return $$rebound(fresh, value);
  if (typeof value !== "object" || value === null || depth === 0) return value;
  if (Array.isArray(value)) {
    const counterparts = [].concat(fresh);
    return value.map((item, index) => $$rebound(counterparts[index], item));
  }
  if (!$$isPlain(value)) return $$copyCollection(value);
  const copy = $$shallowCopy(value);
  Object.keys(copy).forEach((key) => $$put(copy, key, $$detach(copy[key], fresh && fresh[key], depth - 1)));
  return copy;
}
function $$carryProperties(original, copy, exceptKeys) {
  const excepted = new Set(exceptKeys);
  Reflect.ownKeys(original).forEach((key) => {
    if (excepted.has(key) || (typeof key === "symbol" && $$hasOwn(copy, key))) return;
    let descriptor = Object.getOwnPropertyDescriptor(original, key);
    if (key === "stack" && original instanceof Error) descriptor = { value: original.stack, writable: true, configurable: true };
    if ("value" in descriptor) descriptor.value = $$detach(descriptor.value, copy[key], 2);
    if ("value" in descriptor || !$$hasOwn(copy, key)) Reflect.defineProperty(copy, key, descriptor);
  });
}
function $$saveBaseState(original, layout) {
  $$refuseOpaque(layout, "@Builder");
  const saved = Object.create(null);
  $$carryProperties(original, saved, $$fieldKeys(layout));
  return (copy, hasNewArguments) => {
    const hasNewMessage = hasNewArguments && copy instanceof Error && $$hasOwn(copy, "message") && !layout.parameters.includes("?message");
    $$carryProperties(saved, copy, hasNewMessage ? ["message", "stack"] : []);
  };
}
`;
