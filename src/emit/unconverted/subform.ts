// A list of plain values has `null` for its class. `undefined` is a class that has not been initialized yet.
export const SUBFORM = `
function $$builderLayoutOf(Class) {
  const layout = $$published(Class, "builder");
  if (layout && layout.owner === Class) return layout;
  throw new TypeError(Class ? "Cannot open a builder for " + Class.name + ". Add @Builder to that class." : "Cannot open a builder: its class is undefined. Check for a circular import.");
}
function $$create(builder, layout) {
  const methods = layout.Builder.prototype;
  return (methods.$create || methods[layout.finish]).call(builder);
}
function $$fill(Class, fill) {
  const layout = $$builderLayoutOf(Class);
  if (typeof fill !== "function") throw new TypeError("Expected a function that fills the builder of " + layout.name + ", and got a " + $$typeName(fill) + ".");
  const builder = new layout.Builder();
  const result = fill(builder);
  if (result instanceof Class) return result;
  if (result instanceof layout.Builder) return $$create(result, layout);
  if (layout.pattern === undefined || layout.pattern === "mutable") return $$create(builder, layout);
  throw new TypeError("The callback must return the builder of " + layout.name + ': with pattern "' + layout.pattern + '", each setter gives a new one.');
}
function $$open(Class, done, endings) {
  const layout = $$builderLayoutOf(Class);
  const builder = new layout.Builder();
  endings.forEach((name) => {
    const setter = name !== layout.finish && builder[name];
    builder[name] = function () {
      return setter && arguments.length > 0 ? setter.apply(this, arguments) : done($$create(this, layout));
    };
  });
  return builder;
}
function $$entry(Class, isKeyed, given, done) {
  const key = isKeyed ? [given[0]] : [];
  const value = given[key.length];
  if (Class !== null && given.length === key.length) return $$open(Class, (built) => done(key.concat([built])), ["end"]);
  return done(key.concat([Class !== null && typeof value === "function" ? $$fill(Class, value) : value]));
}
function $$listForm(kind, entries, done) {
  const list = {
    entries: entries,
    add() {
      return $$entry(kind.Class, kind.isKeyed, arguments, (entry) => {
        if (kind.pattern !== undefined && kind.pattern !== "mutable") return $$listForm(kind, entries.concat([entry]), done);
        entries.push(entry);
        return list;
      });
    },
    end: () => (done ? done(entries.slice()) : list),
  };
  return list;
}
function $$openList(kind, fill, done) {
  if (fill === undefined) return $$listForm(kind, [], done);
  const list = $$listForm(kind, [], undefined);
  const result = fill(list);
  if (result && Array.isArray(result.entries)) return done(result.entries.slice());
  if (kind.pattern === undefined || kind.pattern === "mutable") return done(list.entries.slice());
  throw new TypeError('The callback must return the list: with pattern "' + kind.pattern + '", each add() gives a new one.');
}
function $$wrapping(Class, fill, wrap) {
  if (fill !== undefined) return wrap($$fill(Class, fill));
  const finish = $$builderLayoutOf(Class).finish;
  return $$open(Class, wrap, finish === "build" ? [finish] : ["build", finish]);
}
`;
