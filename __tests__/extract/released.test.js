const { fromDatabase, fromEnv, fromRequest } = require("babel-plugin-derive/extract");
const { extractable, failureOf, fieldsOf } = require("./plans.js");
const { Paging, Search } = require("./released-plan.js");

function sources(query, body) {
  const headers = { "content-type": "application/json", "x-ids": "1, 2" };
  const request = new Request(`http://localhost/7?${query}`, {
    method: "POST",
    headers,
    body: JSON.stringify(body),
  });
  return [
    fromRequest(request, { params: { id: "7" } }),
    fromEnv({ DATABASE_URL: "postgres://db/app" }),
    fromDatabase((_, [id]) => [{ name: `user ${id}` }]),
  ];
}

test("a class compiled by release 0.1.0 is filled", async () => {
  const search = await Search.extract(...sources("size=5", { since: null, note: " hi " }));
  expect(search.paging).toBeInstanceOf(Paging);
  expect({ ...search }).toEqual({
    id: 7n,
    sort: "asc",
    ids: [1, 2],
    databaseUrl: new URL("postgres://db/app"),
    since: null,
    note: "hi",
    paging: { size: 5 },
    name: "user 7",
    total: 15,
  });
});

test("and reports its bad fields", async () => {
  const error = await failureOf(Search.extract(...sources("size=x&sort=up", { since: "soon", note: " " })));
  expect([error.status, fieldsOf(error)]).toEqual([400, ["sort", "since", "note", "paging.size"]]);
});

test("its fields serve in another plan too, at any position", () => {
  const request = fromRequest(new Request("http://localhost/?size=5&page=2"));
  expect(Paging.extractSync(request).size).toBe(5);
  const Wider = extractable({ page: { places: [{ kind: "query", key: "page" }], type: { kind: "number" } } });
  Wider.plan.fields.push(...Paging.$derive(Symbol.for("babel-plugin-derive.v1.extract")).fields);
  expect(Wider.extractSync(request)).toEqual({ page: 2, size: 5 });
});
