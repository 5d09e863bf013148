// Equality by another method than the generated code's: two values are equal if their canonical texts are.
const identities = new Map();

function identityOf(value) {
  if (!identities.has(value)) identities.set(value, identities.size);
  return `@${identities.get(value)}`;
}

const sorted = (items) => Array.from(items, canonical).sort().join();

function canonical(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "symbol") return identityOf(value);
  // As text, -0 is "0" and NaN is itself.
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof URL || value instanceof RegExp) return `${value.constructor.name}(${value})`;
  if (value instanceof URLSearchParams) return `URLSearchParams(${value})`;
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${new Uint8Array(value)})`;
  if (value instanceof DataView) return `DataView(${value.getUint8(0)})`;
  if (value instanceof Set || value instanceof Map) return `${value.constructor.name}(${sorted(value)})`;
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return `${value.constructor.name}(${Array.from(value, canonical)})`;
  if (Object.getPrototypeOf(value) === Object.prototype) return `Object(${sorted(Object.entries(value))})`;
  return identityOf(value);
}

/** A group for each node of `{ label, edges }`, shared by those that no walk tells apart. */
function groupsOfGraph(nodes, isOrdered) {
  let groups = nodes.map(({ label }) => String(label));
  for (let round = 0; round < nodes.length; round++) {
    const texts = nodes.map(({ edges }, index) => {
      const targets = edges.map((target) => groups[target]);
      return `${groups[index]}:${isOrdered ? targets : targets.sort()}`;
    });
    groups = texts.map((text) => texts.indexOf(text));
  }
  return groups;
}

module.exports = { canonical, groupsOfGraph };
