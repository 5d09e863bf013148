const { once } = require("node:events");
const { fromDatabase } = require("babel-plugin-derive/extract");
const mysql = require("mysql2");
const { arrayOf, at, extractable, required } = require("./plans.js");

const [COMPRESS, SSL] = [0x20, 0x800];
const TYPES = { id: mysql.Types.LONG, name: mysql.Types.VAR_STRING, active: mysql.Types.TINY };
const USERS = [
  { id: 1, name: "Ann", active: 1 },
  { id: 2, name: "Bob", active: 0 },
];

function columnOf(name) {
  const names = { catalog: "def", schema: "app", table: "users", orgTable: "users", name, orgName: name };
  return { ...names, characterSet: 33, columnLength: 255, columnType: TYPES[name], flags: 0, decimals: 0 };
}

/** Speaks MySQL's protocol to the real driver, and knows one table. */
function answerQueries(client) {
  client.on("error", () => {});
  client.serverHandshake({
    protocolVersion: 10,
    serverVersion: "8.0.0",
    connectionId: 1,
    statusFlags: 2,
    characterSet: 8,
    capabilityFlags: 0xffffff & ~(COMPRESS | SSL),
    authCallback(_, accept) {
      accept();
      client.sequenceId = 0;
    },
  });
  client.on("query", (sql) => {
    const [, columns, limit] = /^select (.*) from users(?: limit (\d))?$/.exec(sql);
    client.writeTextResult(USERS.slice(0, limit), columns.split(", ").map(columnOf));
    // mysql2's server goes on counting packets, where the protocol starts again with each command.
    client.sequenceId = 0;
  });
}

const server = mysql.createServer(answerQueries);
let connection;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1")._server, "listening");
  connection = mysql.createConnection({ host: "127.0.0.1", port: server._server.address().port }).promise();
});
afterAll(() => {
  connection.destroy();
  server.close();
});

async function select(type, sql, query = (text, params) => connection.query(text, params)) {
  return (await extractable({ value: required(type, at("database", sql)) }).extract(fromDatabase(query)))
    .value;
}

test.each([
  ["string", "select name from users", "Ann"],
  ["unknown", "select id, name from users", { id: 1, name: "Ann" }],
  [arrayOf("unknown"), "select id from users", [{ id: 1 }, { id: 2 }]],
  [arrayOf("boolean"), "select active from users", [true, false]],
  [arrayOf("number"), "select id from users limit 0", []],
])("mysql2 gives %p for %s", async (type, sql, expected) => {
  expect(await select(type, sql)).toEqual(expected);
});

test("two rows that are arrays stay two rows", async () => {
  const query = async (sql) => (await connection.query({ sql, rowsAsArray: true }))[0];
  expect(await select(arrayOf("unknown"), "select id, name from users", query)).toEqual([
    [1, "Ann"],
    [2, "Bob"],
  ]);
});

test("the summary of an update is one row", async () => {
  const summary = { affectedRows: 2 };
  expect(await select(arrayOf("unknown"), "update", () => [summary, undefined])).toEqual([summary]);
});

test("of several results, the only set of rows is taken", async () => {
  const [rows, columns] = await connection.query("select id from users");
  const procedure = () => [
    [rows, { affectedRows: 0 }],
    [columns, undefined],
  ];
  expect(await select(arrayOf("number"), "call ids()", procedure)).toEqual([1, 2]);
  await expect(
    select("number", "two", () => [
      [rows, rows],
      [columns, columns],
    ]),
  ).rejects.toThrow("several sets of rows");
});
