// Ajv, as the judge of what a JSON Schema means and of whether it is valid.
const { openapiV3 } = require("@apidevtools/openapi-schemas");
const Ajv07 = require("ajv");
const Ajv04 = require("ajv-draft-04");
const Ajv2020 = require("ajv/dist/2020");
const addFormats = require("ajv-formats");

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"];
const OPTIONS = { ownProperties: true, strictTuples: false, strictTypes: false, multipleOfPrecision: 9 };

const ajvs = {
  "draft-2020-12": addFormats(new Ajv2020(OPTIONS)),
  "draft-07": addFormats(new Ajv07(OPTIONS)),
  "openapi-3.0": addFormats(new Ajv04({ ...OPTIONS, strict: false })),
};

let isOpenApiDocument;

function checkAsOpenApi({ definitions, ...root }) {
  isOpenApiDocument ??= ajvs["openapi-3.0"].compile(openapiV3);
  const components = { schemas: { root, ...definitions } };
  if (!isOpenApiDocument({ openapi: "3.0.3", info: { title: "", version: "" }, paths: {}, components }))
    throw new Error(`No OpenAPI 3.0 schema: ${JSON.stringify([isOpenApiDocument.errors[0], root])}`);
}

/** Throws unless the schema is valid under its target's meta-schema. */
function validatorOf(schema, target) {
  if (target === "openapi-3.0") checkAsOpenApi(schema);
  return ajvs[target].compile(schema);
}

module.exports = { TARGETS, validatorOf };
