const { inspect } = require("node:util");
const { ExtractError, fromConfig, fromEnv, fromObject, fromRequest } = require("babel-plugin-derive/extract");
const v = require("valibot");
const { z } = require("zod");
const { at, custom, extractable, failureOf, fieldsOf, nested, optional, required } = require("./plans.js");

const request = (query, init, options) =>
  fromRequest(new Request(`http://localhost/?${query}`, init), options);
const fail = (message) => () => {
  throw new Error(message);
};

describe("order", () => {
  const Port = extractable({ port: required("number", [at("env", "PORT"), at("config", "server.port")]) });
  const config = fromConfig({ server: { port: 2 } });

  test("places go before sources, and empty text moves on", () => {
    expect(Port.extractSync(config, fromEnv({ PORT: "1" }), fromEnv({ PORT: "3" })).port).toBe(1);
    expect(Port.extractSync(fromEnv({ PORT: "" }), config).port).toBe(2);
  });

  test("a bad value does not fall through to the next place", async () => {
    expect((await failureOf(Port.extract(fromEnv({ PORT: "x" }), config))).issues[0].source).toBe("env");
  });

  test("fromObject is last, and answers a field with no place", () => {
    expect(Port.extractSync(fromObject({ port: 9 }), config).port).toBe(2);
    expect(Port.extractSync(fromObject({ port: "9" })).port).toBe(9);
    expect(extractable({ a: required("number", []) }).extractSync(fromObject({ a: 1 })).a).toBe(1);
  });

  test("soFar holds the earlier fields with their defaults", async () => {
    const Input = extractable({
      page: optional("number", at("query", "page"), { fallback: () => 2 }),
      off: optional("string", at("query", "off"), { when: ({ page }) => page > 2 }),
      seen: required(
        "unknown",
        custom(async (sources, soFar) => [sources.length, soFar]),
      ),
    });
    expect((await Input.extract(request("off=x"))).seen).toEqual([1, { page: 2, off: undefined }]);
  });

  test("transform replaces the conversion, and the schema's output is kept", async () => {
    const schema = z.number().transform(async (value) => value + 1);
    const Input = extractable({
      id: required("number", at("query", "id"), { transform: (raw) => parseInt(raw, 16), schema }),
    });
    expect((await Input.extract(request("id=ff"))).id).toBe(256);
  });

  test("a user's source is asked with kind, key and field", async () => {
    const get = jest.fn(async () => "5");
    expect((await Port.extract({ supports: ({ kind }) => kind === "config", get })).port).toBe(5);
    expect(get.mock.calls).toEqual([[{ kind: "config", key: "server.port", field: "port" }]]);
  });

  test("only own properties are read", () => {
    const places = ["env", "config", "query", "cookie"].map((kind) => at(kind, "constructor"));
    const Input = extractable({ toString: optional("unknown", places) });
    expect(
      Input.extractSync(fromEnv(), fromConfig({}), request(""), fromObject({})).toString,
    ).toBeUndefined();
  });
});

describe.each([
  ["zod", z.object({ role: z.enum(["admin"]), age: z.number().default(18) })],
  ["valibot", v.object({ role: v.picklist(["admin"]), age: v.optional(v.number(), 18) })],
])("a schema from %s", (_, schema) => {
  const Input = extractable({
    user: required("unknown", [at("json", "user"), at("config", "user")], { schema }),
  });
  const body = (user) =>
    request("", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ user }),
    });

  test("gives the field its output", async () => {
    expect((await Input.extract(body({ role: "admin", extra: 1 }))).user).toEqual({ role: "admin", age: 18 });
  });

  test("gives an issue for each bad key", async () => {
    const { status, issues } = await failureOf(Input.extract(body({ role: "guest", age: "old" })));
    expect(status).toBe(400);
    expect(issues.map(({ message }) => / at (\w+): /.exec(message)[1])).toEqual(["role", "age"]);
  });

  test("does not quote a config value", async () => {
    const error = await failureOf(Input.extract(fromConfig({ user: { role: "hunter2" } })));
    expect(error.status).toBe(500);
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
  });
});

describe("failure", () => {
  const page = required("number", at("query", "page"));

  test.each([
    [400, { page }, []],
    [400, { page: required("number", [at("env", "PAGE"), at("query", "other")]) }, [fromEnv({})]],
    [415, { page, body: required("unknown", at("json")) }, []],
    [
      500,
      { page, body: required("unknown", at("json")), key: required("string", at("env", "KEY")) },
      [fromEnv({})],
    ],
    [500, { id: required("number", at("path", "id")) }, []],
  ])("the gravest status wins: %i", async (status, fields, sources) => {
    const error = await failureOf(
      extractable(fields).extract(request("page=x", { method: "POST", body: "x" }), ...sources),
    );
    expect([error.status, fieldsOf(error)]).toEqual([status, Object.keys(fields)]);
  });

  test("names what no source supplies", async () => {
    const { message } = await failureOf(extractable({ page }).extract(fromEnv({})));
    expect(message).toBe(
      'Cannot extract Input:\n  page: none of the given sources supplies query parameter "page"',
    );
  });

  test("fromObject fails with the status of the field's own place", async () => {
    expect((await failureOf(extractable({ page }).extract(fromObject({ page: "x" })))).status).toBe(400);
    expect((await failureOf(extractable({ page }).extract(fromObject({})))).status).toBe(400);
  });

  test("fields that read a failed field are skipped, and the others still checked", async () => {
    const Input = extractable({
      page,
      label: required(
        "string",
        custom(async (_, soFar) => soFar.page.toFixed()),
      ),
      extra: required("string", at("query", "extra"), { when: ({ label }) => label.length > 0 }),
      size: required("number", at("query", "size"), { when: () => true }),
    });
    const error = await failureOf(Input.extract(request("page=x")));
    expect([error.status, fieldsOf(error)]).toEqual([400, ["page", "size"]]);
  });

  test("a required field that when rules out is an issue", async () => {
    const Input = extractable({ page: { ...page, when: () => false } });
    expect((await failureOf(Input.extract(request("page=1")))).message).toMatch(
      /when callback returned false/,
    );
  });

  test("a throwing transform refuses the value", async () => {
    const Input = extractable({ page: { ...page, transform: fail("must be even") } });
    expect(await failureOf(Input.extract(request("page=1")))).toMatchObject({
      status: 400,
      issues: [{ message: 'query parameter "page" was refused by its transform: must be even' }],
    });
  });

  test("a throwing callback is the server's fault, with its error as the cause only", async () => {
    const error = await failureOf(
      extractable({ user: required("unknown", custom(fail("redis is down"))) }).extract(),
    );
    expect([error.status, error.cause.message]).toEqual([500, "redis is down"]);
    expect(error.message).not.toContain("redis");
  });

  test("a callback's own ExtractError is passed on", async () => {
    const issues = [{ field: "user", source: "custom", message: "unknown user" }];
    const read = () => Promise.reject(new ExtractError(issues));
    expect(await failureOf(extractable({ user: required("unknown", custom(read)) }).extract())).toMatchObject(
      { status: 400, issues },
    );
  });

  test.each(["header", "cookie", "env", "config"])("nothing repeats the value of a %s", async (kind) => {
    const echo = { "~standard": { validate: (value) => ({ issues: [{ message: `got ${value}` }] }) } };
    const Input = extractable({
      converted: required("url", at(kind, "key")),
      transformed: required("unknown", at(kind, "key"), { transform: JSON.parse }),
      validated: required("string", at(kind, "key"), { schema: echo }),
    });
    const values = { key: "hunter2" };
    const http = request("", { headers: { ...values, cookie: "key=hunter2" } });
    const error = await failureOf(Input.extract(http, fromEnv(values), fromConfig(values)));
    expect(fieldsOf(error)).toEqual(["converted", "transformed", "validated"]);
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
  });

  test("an argument that is no source is named", async () => {
    await expect(extractable({ page }).extract(new Request("http://localhost"))).rejects.toThrow(
      "argument 1 is not a source",
    );
  });

  test.each([
    ["the query source", page, { supports: () => true, get: () => Promise.reject(new Error("late")) }],
    ["the schema", { ...page, schema: z.number().refine(async () => false) }, request("page=1")],
  ])("extractSync cannot wait for %s, and leaves no rejection unhandled", async (what, field, source) => {
    expect(() => extractable({ page: field }).extractSync(source)).toThrow(
      `Input.extractSync() cannot wait for ${what} of field "page", which returned a promise. Use await Input.extract().`,
    );
    await new Promise(setImmediate);
  });
});

describe("nested", () => {
  const Range = extractable({
    from: required("number", at("query", "from")),
    step: optional("number", at("query", "step"), { fallback: () => 1 }),
  });
  const Optional = extractable({ range: optional("unknown", nested(Range)) });
  const Required = extractable({ range: required("unknown", nested(Range)) });

  test("gives an instance", () => {
    const { range } = Optional.extractSync(request("from=3"));
    expect(range).toBeInstanceOf(Range);
    expect(range).toEqual({ from: 3, step: 1 });
  });

  test("an optional one is absent only if none of its fields is given", async () => {
    expect(Optional.extractSync(request("")).range).toBeUndefined();
    expect(fieldsOf(await failureOf(Optional.extract(request("step=x"))))).toEqual([
      "range.from",
      "range.step",
    ]);
    expect(fieldsOf(await failureOf(Optional.extract(request("from=%"))))).toEqual(["range.from"]);
  });

  test("a required one reports its fields, or is made from their defaults", async () => {
    expect(fieldsOf(await failureOf(Required.extract(request(""))))).toEqual(["range.from"]);
    const Paging = extractable({ size: optional("number", at("query", "size"), { fallback: () => 20 }) });
    expect(extractable({ paging: required("unknown", nested(Paging)) }).extractSync().paging).toEqual({
      size: 20,
    });
  });

  test("fromObject answers with its fields or with an instance", () => {
    const { range } = Required.extractSync(fromObject({ range: { from: "3" } }));
    expect(range).toBeInstanceOf(Range);
    expect(range).toEqual({ from: 3, step: 1 });
    expect(Required.extractSync(fromObject({ range })).range).toBe(range);
  });

  test("a subclass is not filled in as its base", () => {
    class Wider extends Range {}
    const Outer = extractable({ range: required("unknown", nested(Wider)) });
    expect(() => Outer.extractSync(fromObject({ range: { from: 3 } }))).toThrow("not its subclass Wider");
  });

  test("a class without @Extract, or inside itself, is a mistake in the code", () => {
    const Outer = extractable({ inner: optional("unknown", nested(class Plain {})) });
    expect(() => Outer.extractSync()).toThrow("Input.inner is nested, but Plain has no @Extract");
    Outer.plan.fields[0] = { name: "inner", ...optional("unknown", nested(Outer)) };
    expect(() => Outer.extractSync()).toThrow("Input.inner nests Input inside itself");
  });
});
