// GitHub's webhook types as they stand, and its example payloads. `ALL_EVENTS=1` takes every event.
const { readFileSync } = require("node:fs");
const examples = require("@octokit/webhooks-examples");
const { load } = require("../support/load.js");

const TYPES = readFileSync(require.resolve("@octokit/webhooks-types/schema.d.ts"), "utf8");
const [, MAP] = /interface EventPayloadMap \{([^}]*)\}/.exec(TYPES);

// The other examples do not fit their own published type, as tsc says too.
const [CHOSEN, WELL_TYPED] = process.env.ALL_EVENTS
  ? [/./, 278]
  : [/^(check_run|issues|issue_comment|push|release)$/, 62];
const events = [...MAP.matchAll(/(\w+): (\w+);/g)].filter(([, name]) => CHOSEN.test(name));

test("each well-typed example comes back the same, and keeps its keys in the union of the events", () => {
  const { byName, AnyEvent } = load(
    `import { Json } from "babel-plugin-derive/decorators";\n${TYPES}
    export const byName = { ${events.map(([, name, type]) => `${name}: Json.of<${type}>()`)} };
    export const AnyEvent = Json.of<${events.map(([, , type]) => type).join(" | ")}>();`,
    { compact: true },
  );
  const accepted = examples
    .flatMap(({ name, examples: payloads }) => payloads.map((payload) => ({ own: byName[name], payload })))
    .filter(({ own, payload }) => own?.tryFromJSON(payload).ok);
  expect(accepted.length).toBe(WELL_TYPED);
  for (const { own, payload } of accepted) {
    expect(own.toJSON(own.fromJSON(payload))).toEqual(payload);
    expect(Object.keys(AnyEvent.toJSON(AnyEvent.fromJSON(payload))).sort()).toEqual(
      Object.keys(payload).sort(),
    );
  }
});
