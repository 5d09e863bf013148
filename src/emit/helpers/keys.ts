// Libraries publish classes that answer to these keys, and subclasses compiled by later releases ask for them.
// What a key holds is frozen; a change needs a new version beside the old one.
const PROTOCOLS = ["builder", "with", "equality", "toString", "fields", "variables", "extract"];

export const KEYS = `
${PROTOCOLS.map((name) => `const $$${name}Key = Symbol.for("babel-plugin-derive.v1.${name}");`).join("\n")}
function $$published(Class, key) {
  if (!Class || !Class.$derive) return undefined;
  return Class.$derive(key) || $$published(Object.getPrototypeOf(Class), key);
}
`;
