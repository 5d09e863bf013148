// These read the layouts that `derives/shared/layout.ts` writes. A class between a subclass and the nearest
// layout is undecorated, and all that can be learned about it is in its source text.
export const LAYOUT = String.raw`
function $$undecoratedBases(Base, inherited) {
  const classes = [];
  const isEnd = (Class) => !Class || Class === Object || !Class.prototype || (inherited && Class === inherited.owner);
  for (let Class = Base; !isEnd(Class); Class = Object.getPrototypeOf(Class)) classes.push(Class);
  return classes;
}
function $$inheritLayout(Base, inherited, layout, decorator) {
  const refuse = (problem) => {
    throw new TypeError(decorator + " cannot construct " + layout.name + ": " + problem);
  };
  const own = layout.fields;
  const fields = inherited ? inherited.fields.slice() : [];
  own.forEach((field) => {
    const index = fields.findIndex((other) => other.name === field.name);
    if (index !== -1 && (field.get || fields[index].get)) refuse('its base class also has a field called "' + field.name + '". Rename one of them.');
    fields[index === -1 ? fields.length : index] = field;
  });
  layout.fields = fields;
  layout.opaque = $$opaqueBase(Base, inherited);
  if (!layout.parameters) {
    layout.parameters = inherited ? inherited.parameters : [];
    const between = layout.parameters.length > 0 && $$undecoratedBases(Base, inherited).find((Class) => Class.length > 0 || /\bconstructor\s*\((?!\.\.\.)/.test(String(Class)));
    if (between) refuse("its base class " + between.name + " has a constructor and no " + decorator + ". Add one to it.");
  }
  $$parameterFields(layout).forEach((field, index) => {
    const name = layout.parameters[index];
    if (!field && name && name[0] !== "?") refuse('its parameter "' + name + '" matches no field. Name it after a field of a base class that has ' + decorator + ", or give it a default.");
  });
  const isLate = (field) => !field.fixed && !$$parameterFields(layout).includes(field);
  const early = fields.find((field) => isLate(field) && (layout.reads || []).includes(field.name));
  if (early) refuse('it reads "' + early.name + '" before that is set. Make "' + early.name + '" a constructor parameter.');
  layout.reads = (layout.reads || []).concat((inherited && inherited.reads) || []);
  return layout;
}
function $$parameterFields(layout) {
  const stemOf = (name) => name.replace(/^_/, "");
  const find = (name) => layout.fields.find((field) => field.name === name) || layout.fields.find((field) => stemOf(field.name) === stemOf(name));
  return layout.parameterFields || (layout.parameterFields = layout.parameters.map((name) => name && find(name.replace(/^(\?|\.\.\.)/, ""))));
}
function $$instantiate(layout, valueOf) {
  const values = [];
  $$parameterFields(layout).forEach((field, index) => {
    const value = field ? valueOf(field) : undefined;
    if (field && layout.parameters[index][0] === ".") Array.from(value || [], (item) => values.push(item));
    else values.push(value);
  });
  return Reflect.construct(layout.owner, values);
}
function $$readField(instance, field) {
  return field.get ? field.get(instance) : instance[field.name];
}
function $$writeField(instance, field, given) {
  const current = $$readField(instance, field);
  const value = field.bound ? $$rebound(current, given) : given;
  if (Object.is(current, value) || (Object.isFrozen(instance) && !field.set && $$equal(current, value))) return;
  if (field.set) field.set(instance, value);
  else instance[field.name] = value;
}
function $$checkUnread(layout, field, decorator) {
  if (!layout.reads || !layout.reads.includes(field.name) || $$parameterFields(layout).includes(field)) return;
  throw new TypeError(decorator + ' cannot set "' + field.name + '" of ' + layout.name + ": a base class reads it while it is constructed. Make it a parameter of the constructor of " + layout.name + ".");
}
`;
