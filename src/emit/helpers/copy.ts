// Copies of a class whose base is outside its file. What an undecorated base keeps in properties is carried over,
// its containers copied so that the two instances do not share, say, one list of listeners. A function that
// the constructor put there has a counterpart in the copy, which is the one that acts on the copy.
// A base's wither still reaches a field that the subclass declares again, and an error is given its own message.
// Newer engines keep an error's stack behind an accessor.
export const COPY = String.raw`
function $$inheritCopying(Base, layout) {
  const inherited = $$published(Base, $$withKey);
  const isOpaque = (Class) => (/\[native code\]/.test(String(Class)) ? !/Error$/.test(Class.name) : /\.#[^\s\d]/.test(String(Class)));
  layout.opaque = $$undecoratedBases(Base, inherited).find(isOpaque) || (inherited && inherited.opaque);
  const named = (fields, name) => fields.find((field) => field.name === name);
  const baseFields = inherited ? inherited.fields : [];
  layout.fields.forEach((field) => {
    const earlier = named(baseFields, field.name);
    if (earlier && !earlier.fixed) Object.assign(field, { fixed: false, into: field.into || earlier.into });
  });
  const takesMessage = (layout.parameters || []).includes("message") && layout.owner.prototype instanceof Error;
  if (takesMessage && !named(baseFields.concat(layout.fields), "message")) layout.fields.push({ name: "message", fixed: true });
  return $$inheritLayout(Base, inherited, layout, "@With");
}
function $$restore(copy, key, value, name) {
  if (!Object.isFrozen(copy)) copy[key] = value;
  else if (!$$equal(copy[key], value)) {
    throw new TypeError("Cannot copy a " + name + ': its constructor freezes it with another "' + key + '". Make the constructor keep a value that it has stored before, or freeze the instance afterwards.');
  }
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
function $$carryProperties(original, copy, layout) {
  const known = new Set(layout.fields.map((field) => (field.get ? undefined : field.name)));
  Reflect.ownKeys(original).forEach((key) => {
    if (known.has(key) || (typeof key === "symbol" && $$hasOwn(copy, key))) return;
    const descriptor = Object.getOwnPropertyDescriptor(original, key);
    if ("value" in descriptor) descriptor.value = $$detach(descriptor.value, copy[key], 2);
    if ("value" in descriptor || !$$hasOwn(copy, key)) Reflect.defineProperty(copy, key, descriptor);
    else if (key === "stack") Reflect.set(copy, key, original.stack);
  });
}
function $$copy(original, layout, changes) {
  if (layout.opaque) {
    throw new TypeError("Cannot copy a " + layout.name + ": its base class " + layout.opaque.name + " has private state. Add @With to " + layout.opaque.name + ", or keep it in a field instead of extending it.");
  }
  const isChanged = (field) => !field.fixed && changes.has(field.name);
  const valueOf = (field) => (isChanged(field) ? changes.get(field.name) : $$readField(original, field));
  const copy = $$instantiate(layout, valueOf);
  $$carryProperties(original, copy, layout);
  layout.fields.forEach((field) => {
    if (isChanged(field)) $$checkUnread(layout, field, "@With");
    const wasPassed = isChanged(field) && valueOf(field) !== undefined && $$parameterFields(layout).includes(field);
    if (wasPassed) return;
    if (!field.set && !field.bound && Object.isFrozen(copy)) $$restore(copy, field.name, valueOf(field), layout.name);
    else $$writeField(copy, field, valueOf(field));
  });
  return copy;
}
function $$copyChanging(original, layout, given) {
  const changes = new Map();
  layout.fields.forEach((field) => {
    if (field.fixed || !(field.name in Object.prototype ? $$hasOwn(given, field.name) : field.name in given)) return;
    const value = given[field.name];
    if (value !== undefined) changes.set(field.name, field.into ? field.into(value) : value);
    else if (field.optional) changes.set(field.name, value);
  });
  return $$copy(original, layout, changes);
}
`;
