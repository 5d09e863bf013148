const { ExtractError, extractWith, extractWithSync } = require("babel-plugin-derive/extract");

const PLAN = Symbol.for("babel-plugin-derive.v1.extract");

const at = (kind, key) => ({ kind, key });
const custom = (read) => ({ kind: "custom", read });
const nested = (target) => ({ kind: "nested", target });
const arrayOf = (kind) => ({ kind: "array", element: { kind } });

function optional(type, places, options) {
  return { type: typeof type === "string" ? { kind: type } : type, places: [places].flat(), ...options };
}

function required(type, places, options) {
  return optional(type, places, { required: true, ...options });
}

/** A class as the compiler would emit it, so that the run time is tested against the frozen plan format. */
function extractable(fieldsByName, name = "Input") {
  const fields = Object.entries(fieldsByName).map(([name, field]) => ({ name, ...field }));
  class Extractable {
    static plan = {
      name,
      fields,
      create: (values) => Object.assign(new this(), ...fields.map(({ name }, i) => ({ [name]: values[i] }))),
    };
    static $derive = (key) => (key === PLAN ? this.plan : undefined);
    static extract = (...sources) => extractWith(this.plan, sources);
    static extractSync = (...sources) => extractWithSync(this.plan, sources);
  }
  return Extractable;
}

async function failureOf(promise) {
  await expect(promise).rejects.toBeInstanceOf(ExtractError);
  return promise.catch((error) => error);
}

const fieldsOf = ({ issues }) => issues.map(({ field }) => field);

module.exports = { arrayOf, at, custom, extractable, failureOf, fieldsOf, nested, optional, required };
