// `build()` and `toBuilder()` from a layout, for a class with `mutate` or with a base outside its file.
// They must do what the written-out ones in `derives/builder` do. A base's setters may not know of `$kept`,
// so here a value only counts as finished while it is still the one in `$was`.
export const BUILDER_LAYOUT = `
function $$builderBase(Base) {
  const inherited = $$published(Base, "builder");
  return inherited ? inherited.Builder : function () {};
}
function $$markSupplied(layout, inherited) {
  const taken = $$parameterFields(layout);
  const isSupplied = (field) => (taken.includes(field) ? layout.parameters[taken.indexOf(field)][0] === "?" : $$parameterFields(inherited).includes(field));
  layout.fields = layout.fields.map((field) => (isSupplied(field) ? Object.assign({}, field, { required: false, defaulted: true }) : field));
  layout.parameterFields = undefined;
}
function $$inheritBuilder(Base, layout) {
  const inherited = $$published(Base, "builder");
  $$inheritLayout(Base, inherited, layout, "@Builder");
  layout.saveBaseState = $$saveBaseState;
  if (!inherited) return layout;
  if (layout.pattern && layout.pattern !== (inherited.pattern || "mutable")) {
    throw new TypeError(layout.name + ' has pattern "' + layout.pattern + '", and the setters it inherits from ' + inherited.name + " do not. Give both the same.");
  }
  inherited.fields.forEach((field, index) => {
    const own = layout.fields[index];
    if ((field.empty && !own.empty) || (field.convert && !own.convert)) {
      throw new TypeError(layout.name + ' declares "' + field.name + '" again, without the each, subform or build that it has in ' + inherited.name + ". Repeat the option.");
    }
  });
  layout.pattern = inherited.pattern;
  $$markSupplied(layout, inherited);
  layout.defaults = (layout.defaults || []).concat(inherited.defaults || []);
  ["storage", "mutate", "validate"].forEach((key) => (layout[key] = (inherited[key] || []).concat(layout[key] || [])));
  const methods = layout.Builder.prototype;
  [inherited.finish].concat(inherited.finishes || []).forEach((name) => $$hasOwn(methods, name) || (methods[name] = methods[layout.finish]));
  layout.finishes = [inherited.finish].concat(inherited.finishes || []);
  return layout;
}
function $$toBuilder(instance, layout) {
  const builder = new layout.Builder();
  if (layout.saveBaseState) builder.$restoreBaseState = layout.saveBaseState(instance, layout);
  layout.fields.forEach((field) => {
    if (field.compute) return;
    const store = "_" + field.name;
    const value = $$readField(instance, field);
    builder[store] = builder[store + "$was"] = field.fixed ? value : field.record ? $$shallowCopy(value) : $$copyCollection(value);
    if (store + "$set" in builder) builder[store + "$set"] = true;
    builder[store + "$kept"] = true;
  });
  return builder;
}
function $$draftOf(builder, layout, finished) {
  const draft = Object.create(null);
  const isShown = layout.mutate && layout.mutate.length > 0;
  (layout.storage || []).forEach((name) => (draft[name] = $$shallowCopy(builder["_" + name])));
  layout.fields.forEach((field) => {
    const store = "_" + field.name;
    const added = builder[store + "$added"];
    let value = builder[store];
    const isFinished = builder[store + "$kept"] && added === undefined && Object.is(builder[store + "$was"], value);
    if (value === undefined && !builder[store + "$set"] && !(isFinished && field.optional)) {
      if (added === undefined) return;
      if (field.fallback && !field.custom) value = field.fallback();
    }
    if (field.empty) value = (field.custom ? $$collectCustom : $$collect)(value, added, field.empty);
    else if (isShown && !field.fixed) value = field.record ? $$shallowCopy(value) : $$copyCollection(value);
    draft[field.name] = value;
    if (isFinished) finished.set(field, value);
  });
  return draft;
}
function $$settle(field, layout, made) {
  if (field.fallback) return field.empty && !field.custom ? $$shallowCopy(field.fallback()) : field.fallback();
  if (field.defaulted || field.compute) return undefined;
  let value;
  (layout.defaults || []).forEach((source) => {
    if (value !== undefined || (source.names && !source.names.includes(field.name))) return;
    if (!made.has(source)) made.set(source, source.make());
    value = field.name in Object.prototype ? $$own(made.get(source), field.name) : made.get(source)[field.name];
  });
  return value === undefined && field.zero ? field.zero() : value;
}
function $$build(builder, layout) {
  if (layout.pattern === "owned") $$advance(builder, "owned");
  const finished = new Map();
  const draft = $$draftOf(builder, layout, finished);
  (layout.mutate || []).forEach((mutate) => mutate(draft));

  const values = new Map();
  const made = new Map();
  const isSet = (field) => draft[field.name] !== undefined || (field.optional && field.name in draft);
  const isFinished = (field) => finished.has(field) && Object.is(finished.get(field), draft[field.name]);
  layout.fields.forEach((field) => {
    const value = isSet(field) ? draft[field.name] : $$settle(field, layout, made);
    if (isSet(field) || field.fallback || value !== undefined) values.set(field, value);
  });
  const missing = layout.fields.filter((field) => field.required && !values.has(field));
  if (missing.length > 0) throw $$missingFields(layout.name, missing.map((field) => field.name), []);
  layout.fields.forEach((field) => {
    if (draft[field.name] === undefined || isFinished(field)) return;
    $$checkUnread(layout, field, "@Builder");
    if (field.convert) values.set(field, field.convert(draft[field.name]));
  });

  const instance = $$instantiate(layout, (field) => (field.inPlace && isFinished(field) ? $$shallowCopy(values.get(field)) : values.get(field)));
  if (builder.$restoreBaseState) builder.$restoreBaseState(instance, $$parameterFields(layout).some((field) => field && !isFinished(field)));
  values.forEach((value, field) => {
    const wasPassed = (value !== undefined || !field.defaulted) && !isFinished(field) && $$parameterFields(layout).includes(field);
    if (!wasPassed) $$writeField(instance, field, value);
  });
  layout.fields.forEach((field) => field.compute && !values.has(field) && $$writeField(instance, field, field.compute(instance)));
  (layout.validate || []).forEach((validate) => validate(instance));
  return instance;
}
`;
