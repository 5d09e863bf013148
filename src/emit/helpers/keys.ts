// Libraries publish classes with these keys, and subclasses compiled by later releases look for them.
// What a key holds is frozen; a change needs a new version beside the old one.
const PROTOCOLS = ["builder", "with", "copyWith", "equality", "toString", "fields", "variables", "extract"];

export const KEYS = PROTOCOLS.map(
  (name) => `const $$${name}Key = Symbol.for("babel-plugin-derive.v1.${name}");`,
).join("\n");
