// The ways in which people write a constructor, as source. `passed` are the fields that the base's constructor takes.
const list = (fields, write, separator = ", ") => fields.map(write).join(separator);
const store = (own, valueOf) => list(own, (field) => `${field.place} = ${valueOf(field)};`, " ");
const orFallback = (value, { fallback }) =>
  fallback ? `${value} !== undefined ? ${value} : ${fallback}` : value;
const withDefault = ({ fallback }) => (fallback ? ` = ${fallback}` : "");

const positional = (write) => ({ emptyArguments: [], write });
const byObject = (write) => ({ emptyArguments: [{}], write });

/** Each gives the parameters, the arguments of `super`, and the statements after it. */
const STYLES = {
  named: positional(({ passed, own }) => [
    [
      ...passed.map(({ name, declared }) => name + declared),
      ...own.map(({ modifier, name, declared }) => modifier + name + declared),
    ].join(),
    list(passed, ({ name }) => name),
    store(
      own.filter(({ modifier }) => !modifier),
      ({ name }) => name,
    ),
  ]),
  renamed: positional(({ passed, own }) => [
    list([...passed, ...own], ({ name, declared }) => `the${name}${declared}`),
    list(passed, ({ name }) => `the${name}`),
    store(own, ({ name }) => `the${name}`),
  ]),
  keyed: byObject(({ own }) => [
    "init",
    "init",
    store(own, (field) => orFallback(`init.${field.name}`, field)),
  ]),
  destructured: byObject(({ passed, own }) => [
    `{ ${list(own, (field) => `the${field.name}${withDefault(field)}`)}${passed.length > 0 ? ", ...rest" : ""} }`,
    "rest",
    store(own, ({ name }) => `the${name}`),
  ]),
  repacked: byObject(({ passed, own }) => [
    "props",
    `{ ${list(passed, ({ name }) => `${name}: props.${name}`)} }`,
    `const { ${list(own, (field) => field.name + withDefault(field))} } = props; ${store(own, ({ name }) => name)}`,
  ]),
  assigned: byObject(({ own }) => {
    const hidden = own.filter(({ isPrivate }) => isPrivate);
    const copying = hidden.length < own.length ? "Object.assign(this, rest);" : "";
    return [
      `{ ${list(hidden, ({ name }) => `${name}, `, "")} ...rest }`,
      "rest",
      copying + store(hidden, ({ name }) => name),
    ];
  }),
};

function constructorOf(style, { passed, own, hasBase }) {
  const [parameters, handedOn, statements] = STYLES[style].write({ passed, own });
  return `constructor(${parameters}) { ${hasBase ? `super(${passed.length > 0 ? handedOn : ""});` : ""} ${statements} }`;
}

module.exports = { STYLES, constructorOf };
