import assert from "node:assert/strict";
import { ExtractError, fromEnv, fromRequest } from "babel-plugin-derive/extract";
import { Check, Extract } from "babel-plugin-derive/decorators";

@Extract
export class Span {
  @Extract({ query: true }) @Check({ minimum: 1 }) from = 1;
  @Extract({ query: true }) to = 99;
  @Check ordered(): void {
    if (this.to === 13) throw new TypeError("Unlucky.");
    if (this.to === 14) throw { issues: [{ message: "Not as a whole." }] };
    const issues = [{ path: [{ key: "to" }], message: `${this.to} is too early. Spans have 10 days or more.` }];
    if (this.to < this.from) throw Object.assign(new Error("Bad span."), { issues });
  }
}

@Extract({ fields: { code: { header: true } } })
@Check({ fields: { code: { minLength: 4 } } })
export class Search {
  @Extract({ query: true }) page = 1;
  @Extract({ query: "tag" }) @Check({ maxItems: 1, items: { minLength: 2 } }) tags: string[] = [];
  @Extract({ nested: true }) span!: Span;
  #code?: string;
}

function failure(query: string, headers: Record<string, string> = {}): string[] {
  try {
    Search.extractSync(fromRequest(new Request(`http://example.com/?${query}`, { headers })));
    return [];
  } catch (error) {
    if (!(error instanceof ExtractError)) throw error;
    assert.equal(error.status, 400);
    return error.issues.map(({ field, source, message }) => `${field} (${source}): ${message}`);
  }
}

assert.deepEqual(failure("tag=ab&from=2"), []);
const [wrongType, ...broken] = failure("page=x&tag=ab&tag=c&from=0", { code: "abc" });
assert.match(wrongType!, /^page/);
assert.deepEqual(broken, [
  'tags (query): query parameter "tag" is invalid: Expected at most 1 item.',
  'tags (query): query parameter "tag" is invalid at 1: Expected at least 2 characters.',
  'span.from (query): query parameter "from" is invalid: Expected at least 1.',
  'code (header): header "code" is invalid: Expected at least 4 characters.',
]);
assert.equal(failure("tag=a&".repeat(500)).at(-1), "tags (query): and 402 more issues");

// A check method names fields. What it repeats is hidden, and what it says by itself is not.
assert.deepEqual(failure("from=20&to=10"), [
  'span.to (query): query parameter "to" is invalid: … is too early. Spans have 10 days or more.',
]);
assert.deepEqual(failure("to=14"), ["span (custom): Not as a whole."]);
assert.throws(() => failure("to=13"), /^TypeError: Unlucky/);

// A default is held to the rules too.
@Extract
export class Settings {
  @Extract({ env: true }) @Check({ minimum: 1 }) port = 0;
}
assert.throws(() => Settings.extractSync(fromEnv({})), {
  status: 500,
  issues: [{ field: "port", source: "env", message: 'environment variable "PORT" is invalid: Expected at least 1.' }],
});
