const { PGlite } = require("@electric-sql/pglite");
const { fromDatabase, fromRequest } = require("babel-plugin-derive/extract");
const { arrayOf, at, extractable, failureOf, fieldsOf, optional, required } = require("./plans.js");

const db = new PGlite();
const query = jest.fn((sql, params) => db.query(sql, params));
const request = (search) => fromRequest(new Request(`http://localhost/?${search}`));
const select = async (type, sql) =>
  (await extractable({ value: required(type, at("database", sql)) }).extract(fromDatabase(query))).value;

beforeAll(() =>
  db.exec(`
    create table users (id int, name text, nickname text, joined timestamptz);
    insert into users values (1, 'Ann', null, '2024-02-29T10:00Z'), (2, 'Bob', 'B', null);
  `),
);
afterAll(() => db.close());
beforeEach(() => query.mockClear());

test.each([
  ["string", "select name from users order by id", "Ann"],
  ["number", "select count(*) from users", 2],
  ["bigint", "select count(*) from users", 2n],
  ["number", "select 1.5::numeric", 1.5],
  ["date", "select joined from users where id = 1", new Date("2024-02-29T10:00Z")],
  [{ kind: "string", nullable: true }, "select nickname from users where id = 1", null],
  ["unknown", "select id, name from users order by id", { id: 1, name: "Ann" }],
  [arrayOf("number"), "select id from users order by id", [1, 2]],
  [arrayOf("unknown"), "select id from users order by id", [{ id: 1 }, { id: 2 }]],
  [arrayOf("number"), "select id from users where false", []],
])("%p from %s", async (type, sql, expected) => {
  expect(await select(type, sql)).toEqual(expected);
});

test.each([
  ["select name from users where false", "the database result is missing"],
  ["select id, name from users", "the database result must be one column that holds a string"],
  ["select nickname from users where id = 1", "the database result must be a string, not null"],
  ["select name from nowhere", "the database source threw an error"],
])("%s is the server's fault", async (sql, message) => {
  expect(await failureOf(select("string", sql))).toMatchObject({ status: 500, issues: [{ message }] });
});

describe("with input from a request", () => {
  const SQL = "select id from users where name = $1";
  const Lookup = extractable({
    page: optional("number", at("query", "page")),
    name: optional("string", at("query", "name")),
    id: optional("number", at("database", SQL), { params: ({ name }) => [name] }),
  });
  const lookUp = (search) => Lookup.extract(request(search), fromDatabase(query));

  test("values are bound", async () => {
    expect((await lookUp("name=Bob")).id).toBe(2);
    expect((await lookUp("name=' or ''='")).id).toBeUndefined();
    expect(query.mock.calls).toEqual([
      [SQL, ["Bob"]],
      [SQL, ["' or ''='"]],
    ]);
  });

  test("an absent input runs no query", async () => {
    expect((await lookUp("")).id).toBeUndefined();
    expect(query).not.toHaveBeenCalled();
  });

  test.each([
    ["name=a&name=b", "name"],
    ["name=Bob&page=x", "page"],
  ])("the refused request %s runs no query", async (search, field) => {
    const error = await failureOf(lookUp(search));
    expect([error.status, fieldsOf(error)]).toEqual([400, [field]]);
    expect(query).not.toHaveBeenCalled();
  });
});

test("a driver that answers at once serves extractSync", () => {
  const Count = extractable({ count: required("number", at("database", "select 3")) });
  expect(Count.extractSync(fromDatabase(() => [{ count: 3 }])).count).toBe(3);
  expect(() => Count.extractSync(fromDatabase(() => undefined))).toThrow("must return an array of rows");
});
