// Random class hierarchies, as source. Each class has a written `read` and `write`, through which the tests reach
// every field without any generated code.
const fc = require("fast-check");
const { load } = require("../support/load.js");
const { STYLES, constructorOf } = require("./constructors.js");
const { TYPES, oneOf } = require("./values.js");

const NAMES = [
  { name: "id", wither: "withId" },
  { name: "userID", wither: "withUserID" },
  { name: "first_name", wither: "withFirstName" },
  { name: "_rank", wither: "withRank" },
  { name: "$el", wither: "with$el" },
  { name: "größe", wither: "withGröße" },
  { name: "名前", wither: "with名前" },
  // These are also variables of the generated code.
  ...["value", "other", "hash", "copy", "changes", "name", "next", "base", "instance"].map((name) => ({
    name,
    wither: `with${name[0].toUpperCase()}${name.slice(1)}`,
  })),
  { name: "default", wither: "withDefault", isReserved: true },
  { name: "class", wither: "withClass", isReserved: true },
  { name: "x-coord", wither: "withXCoord", isReserved: true },
];

const shape = fc.record({
  form: fc.constantFrom("property", "property", "#private", "parameter", "#parameter"),
  modifier: fc.constantFrom("public", "private", "protected", "readonly", "private readonly"),
  type: fc.constantFrom(...TYPES),
  isOptional: fc.boolean(),
  isDefaulted: fc.boolean(),
});

const level = fc.record({
  shapes: fc.array(shape, { maxLength: 4 }),
  startsFile: fc.boolean(),
  followsUndecorated: fc.boolean(),
  redeclares: fc.boolean(),
});

const hierarchies = fc
  .record({
    names: fc.shuffledSubarray(NAMES, { minLength: 12 }),
    levels: fc.array(level, { minLength: 1, maxLength: 3 }),
    isTypeScript: fc.constantFrom(true, true, false),
    style: fc.constantFrom(...Object.keys(STYLES)),
    root: fc.constantFrom(undefined, undefined, "Error", "EventEmitter"),
  })
  .map(({ names, levels, ...rest }) => {
    const unused = [...names];
    const fieldOf = (shape) => {
      const { isReserved, ...named } = unused.pop();
      return { ...shape, ...named, ...(isReserved && { form: "property" }) };
    };
    const plan = { ...rest, levels: levels.map((each) => ({ ...each, fields: each.shapes.map(fieldOf) })) };
    const sources = sourcesOf(plan);
    const fields = plan.levels.flatMap((each, depth) => each.fields.map((field) => ({ ...field, depth })));
    return {
      sources,
      fields,
      style: plan.style,
      [fc.toStringMethod]: () => Object.values(sources).join("\n// next file\n"),
    };
  })
  .filter(({ fields }) => fields.length > 0);

const isParameter = ({ form }) => form.endsWith("parameter");
const isPrivate = ({ form }) => form.startsWith("#");
const placeOf = (field) => (isPrivate(field) ? `this.#${field.name}` : `this["${field.name}"]`);

function declaration(field, isTypeScript, mayDefault = true) {
  const { type, isOptional, isDefaulted } = field;
  const annotation = isTypeScript ? `: ${type.annotation}${isOptional ? " | undefined" : ""}` : "";
  return annotation + (isDefaulted && mayDefault ? ` = ${type.initializer}` : "");
}

function classSource(name, base, { fields, redeclares }, inherited, { isTypeScript, style }) {
  const modifierOf = (field) => (isTypeScript && !isPrivate(field) ? `${field.modifier} ` : "");
  const isProperty = (field) => style === "named" && field.form === "parameter";
  const again = redeclares ? inherited.filter(({ form }) => form === "property").slice(0, 1) : [];
  const properties = [...fields, ...again]
    .filter((field) => !isProperty(field))
    .map((field) => {
      const key = isPrivate(field) ? `#${field.name}` : JSON.stringify(field.name);
      return `${modifierOf(field)}${key}${declaration(field, isTypeScript, !isParameter(field))};`;
    });
  const describe = (field) => ({
    name: field.name,
    place: placeOf(field),
    isPrivate: isPrivate(field),
    declared: declaration(field, isTypeScript),
    modifier: isProperty(field) ? modifierOf(field) : "",
    fallback: field.isDefaulted ? field.type.initializer : undefined,
  });
  const [passed, own] = [inherited, fields].map((list) => list.filter(isParameter).map(describe));
  const constructor = constructorOf(style, { passed, own, hasBase: !!base });
  const inherits = inherited.length > 0;
  return `@Builder @With @Clone @EqualsAndHashCode @Fields
export class ${name} ${base ? `extends ${base}` : ""} {
  ${properties.join("\n  ")}
  ${own.length > 0 ? constructor : ""}
  read() { return [${[...(inherits ? ["...super.read()"] : []), ...fields.map(placeOf)]}]; }
  write(values) {
    ${inherits ? "super.write(values);" : ""}
    ${fields.map((field, index) => `${placeOf(field)} = values[${inherited.length + index}];`).join(" ")}
    return this;
  }
}
`;
}

const IMPORTS = `import { EventEmitter } from "node:events";
import { Builder, Clone, EqualsAndHashCode, Fields, With } from "babel-plugin-derive/decorators";
`;

function sourcesOf({ levels, isTypeScript, style, root }) {
  const files = [IMPORTS];
  let base = root;
  levels.forEach((each, depth) => {
    if (depth > 0 && each.followsUndecorated) {
      files[files.length - 1] += `export class Between${depth} extends ${base} {}\n`;
      base = `Between${depth}`;
    }
    if (depth > 0 && each.startsFile)
      files.push(`${IMPORTS}import { ${base} } from "./file${files.length - 1}.js";\n`);
    const name = depth === levels.length - 1 ? "Leaf" : `Level${depth}`;
    const inherited = levels.slice(0, depth).flatMap(({ fields }) => fields);
    files[files.length - 1] += classSource(name, base, each, inherited, { isTypeScript, style });
    base = name;
  });
  return Object.fromEntries(files.map((text, index) => [`file${index}.${isTypeScript ? "ts" : "js"}`, text]));
}

/** Compiles a hierarchy. `states` generates a recipe for each field, and `create` makes an instance of those. */
function instantiate({ sources, fields, style }) {
  const { Leaf } = load(sources);
  const recipesOf = ({ type, isOptional }) =>
    isOptional && Object.keys(sources)[0].endsWith(".ts")
      ? fc.oneof(type.recipes, oneOf(undefined))
      : type.recipes;
  return {
    Leaf,
    fields,
    states: fc.tuple(...fields.map(recipesOf)),
    create: (state, flip = false) =>
      new Leaf(...STYLES[style].emptyArguments).write(state.map((recipe) => recipe(flip))),
  };
}

module.exports = { hierarchies, instantiate };
