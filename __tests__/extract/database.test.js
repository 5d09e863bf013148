const { PGlite } = require("@electric-sql/pglite");
const { fromDatabase, fromRequest } = require("babel-plugin-derive/extract");
const { load } = require("../support/load.js");
const { arrayOf, at, extractable, failureOf, fieldsOf, required } = require("./plans.js");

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
  const { Lookup } = load(`
    import { Extract } from "babel-plugin-derive/decorators";

    @Extract
    export class Lookup {
      @Extract({ query: true }) page?: number;
      @Extract({ query: true }) name?: string;
      @Extract({ database: "${SQL}", params: ({ name }) => [name] }) id?: number;
    }
  `);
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

test("the annotations of a decorated class choose between rows, a row and a column", async () => {
  const { Report } = load(`
    import { Extract } from "babel-plugin-derive/decorators";

    interface User { id: number; name: string }

    @Extract
    export class Report {
      @Extract({ database: "select id, name from users order by id" }) users!: User[];
      @Extract({ database: "select id, name from users order by id" }) first!: User;
      @Extract({ database: "select id from users order by id" }) ids!: number[];
      @Extract({ database: "select count(*) from users" }) count!: bigint;
      @Extract({ database: "select joined from users where id = $1", params: ({ ids }) => [ids[1]] })
      joined!: Date | null;
    }
  `);
  const ann = { id: 1, name: "Ann" };
  expect({ ...(await Report.extract(fromDatabase(query))) }).toEqual({
    users: [ann, { id: 2, name: "Bob" }],
    first: ann,
    ids: [1, 2],
    count: 2n,
    joined: null,
  });
});

test("a driver that answers at once serves extractSync", () => {
  const Count = extractable({ count: required("number", at("database", "select 3")) });
  expect(Count.extractSync(fromDatabase(() => [{ count: 3 }])).count).toBe(3);
  expect(() => Count.extractSync(fromDatabase(() => undefined))).toThrow("must return an array of rows");
});
