// Copies of a class whose base is outside its file.
// A base's wither still reaches a field that the subclass declares again, and an error is given its own message.
export const COPY = `
function $$inheritCopying(Base, layout) {
  const inherited = $$published(Base, "with");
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
function $$copy(original, layout, changes) {
  $$refuseOpaque(layout, "@With");
  const isChanged = (field) => !field.fixed && changes.has(field.name);
  const valueOf = (field) => (isChanged(field) ? changes.get(field.name) : $$readField(original, field));
  const copy = $$instantiate(layout, (field) => (field.inPlace && !isChanged(field) ? $$shallowCopy(valueOf(field)) : valueOf(field)));
  $$carryProperties(original, copy, $$fieldKeys(layout));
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
