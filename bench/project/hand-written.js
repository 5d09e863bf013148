// The project of `derived.js` as a careful person would write it: the same members, results and checks.
const hashing = `export function hashText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0;
  return hash;
}
export function hashTexts(texts: string[]): number {
  let hash = 1;
  for (let index = 0; index < texts.length; index++) hash = (hash * 31 + hashText(texts[index])) | 0;
  return hash;
}
export function sameTexts(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}`;

/** By type: how two values compare, how one hashes, and how it prints. */
const TYPES = {
  number: [(a, b) => `${a} === ${b}`, (a) => a, (a) => a],
  string: [(a, b) => `${a} === ${b}`, (a) => `hashText(${a})`, (a) => `JSON.stringify(${a})`],
  boolean: [(a, b) => `${a} === ${b}`, (a) => `(${a} ? 1231 : 1237)`, (a) => a],
  "string[]": [
    (a, b) => `sameTexts(${a}, ${b})`,
    (a) => `hashTexts(${a})`,
    (a) => `"[" + ${a}.map((tag) => JSON.stringify(tag)).join(", ") + "]"`,
  ],
  Date: [
    (a, b) => `${a}.getTime() === ${b}.getTime()`,
    (a) => `(${a}.getTime() | 0)`,
    (a) => `${a}.toISOString()`,
  ],
  Address: [(a, b) => `${a}.equals(${b})`, (a) => `${a}.hashCode()`, (a) => `${a}.toString()`],
};

const fieldsOf = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));
const INHERITED = fieldsOf({ id: "number", kind: "string" });
const OWN = fieldsOf({
  name: "string",
  age: "number",
  active: "boolean",
  tags: "string[]",
  joined: "Date",
  address: "Address",
});

const capital = (name) => name[0].toUpperCase() + name.slice(1);
const each = (fields, write, separator = "\n") => fields.map(write).join(separator);
const typed = (fields) => each(fields, ({ name, type }) => `${name}: ${type}`, ", ");
const names = (fields, prefix = "") => each(fields, ({ name }) => prefix + name, ", ");

function valueMembers(Class, inherited, own) {
  const all = [...inherited, ...own];
  const code = (fields, index, separator) =>
    each(fields, ({ name, type }) => TYPES[type][index](`this.${name}`, `other.${name}`), separator);
  return `${each(own, ({ name, type }) => `${name}: ${type};`)}
  constructor(${typed(all)}) {
    ${inherited.length > 0 ? `super(${names(inherited)});` : ""}
    ${each(own, ({ name }) => `this.${name} = ${name};`)}
  }
  static withAllArgs(${typed(all)}): ${Class} { return new ${Class}(${names(all)}); }
  ${each(own, ({ name, type }) => `get${capital(name)}(): ${type} { return this.${name}; }`)}
  equals(other: any): boolean {
    if (other === this) return true;
    if (!(other instanceof ${Class}) || other.constructor !== this.constructor) return false;
    return ${inherited.length > 0 ? "super.equals(other) && " : ""}${code(own, 0, " && ")};
  }
  hashCode(): number {
    let hash = ${inherited.length > 0 ? "super.hashCode()" : 1};
    ${each(own, ({ name, type }) => `hash = (hash * 31 + ${TYPES[type][1](`this.${name}`)}) | 0;`)}
    return hash;
  }
  toString(): string {
    return \`${Class} { ${each(all, ({ name, type }) => `${name}: \${${TYPES[type][2](`this.${name}`)}}`, ", ")} }\`;
  }`;
}

/** Each wither calls the constructor, which is the fastest way. A base's own would lose the class. */
function copyingMembers(Class, all) {
  const copy = (valueOf) => `return new ${Class}(${each(all, ({ name }) => valueOf(name), ", ")});`;
  const wither = ({ name, type }) =>
    `with${capital(name)}(${name}: ${type}): ${Class} { ${copy((other) => (other === name ? name : `this.${other}`))} }`;
  const setter = ({ name, type }) => `.${name}(this.${name}${type === "string[]" ? ".slice()" : ""})`;
  return `${each(all, wither)}
  with(changes: Partial<${Class}>): ${Class} { ${copy((name) => `changes.${name} ?? this.${name}`)} }
  static builder(): ${Class}Builder { return new ${Class}Builder(); }
  toBuilder(): ${Class}Builder { return new ${Class}Builder()${each(all, setter, "")}; }`;
}

function builder(Class, inherited, own) {
  const all = [...inherited, ...own];
  return `export class ${Class}Builder${inherited.length > 0 ? " extends EntityBuilder" : ""} {
  constructor() {
    ${inherited.length > 0 ? "super();" : ""}
    ${each(own, ({ name }) => `this._${name} = undefined;`)}
  }
  ${each(own, ({ name, type }) => `${name}(${name}: ${type}): this { this._${name} = ${name}; return this; }`)}
  build(): ${Class} {
    if (${each(all, ({ name }) => `this._${name} === undefined`, " || ")}) throw new Error("Cannot build ${Class}: a field is missing.");
    return new ${Class}(${names(all, "this._")});
  }
}`;
}

const header = 'import { hashText, hashTexts, sameTexts } from "./hashing.js";';

function fullClass(Class, inherited, own) {
  return `${header}
import type { Address } from "./address.js";
${inherited.length > 0 ? 'import { Entity, EntityBuilder } from "./entity.js";' : ""}
export class ${Class}${inherited.length > 0 ? " extends Entity" : ""} {
  ${valueMembers(Class, inherited, own)}
  ${copyingMembers(Class, [...inherited, ...own])}
}
${builder(Class, inherited, own)}`;
}

module.exports = {
  hashing,
  address: `${header}\nexport class Address { ${valueMembers("Address", [], fieldsOf({ street: "string", zip: "number" }))} }`,
  entity: () => fullClass("Entity", [], INHERITED),
  model: (name, hasBase) => fullClass(name, hasBase ? INHERITED : [], OWN),
  withoutChecks: (source) => source.replace(/if \(this\._.* throw .*/, ""),
  flat: (name, types) => fullClass(name, [], fieldsOf(types)),
};
