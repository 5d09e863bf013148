const assert = require("node:assert/strict");
const { z } = require("zod");
const { fromRequest } = require("../dist/extract/index.js");
const { derive, transformer } = require("./babel.js");
const { raceAsync } = require("./extract/race.js");
const { ratio } = require("./measure.js");
const { HOSTILE } = require("./extract/bodies.js");

const SOURCE = `
  import { Extract } from "babel-plugin-derive/decorators";
  import { z } from "zod";

  @Extract export class ListOrders {
    @Extract({ path: true }) userId!: number;
    @Extract({ query: true }) page = 1;
    @Extract({ query: true }) sort: "asc" | "desc" = "asc";
    @Extract({ query: "q" }) text?: string;
    @Extract({ header: "authorization" }) token!: string;
  }
  @Extract export class CreateOrder {
    @Extract({ json: "sku" }) sku!: string;
    @Extract({ json: "quantity" }) quantity!: number;
    @Extract({ json: "gift" }) gift = false;
    @Extract({ json: "tags" }) tags: string[] = [];
  }
  @Extract export class Form { @Extract({ form: true }) all!: Record<string, unknown> }
  @Extract export class Multipart { @Extract({ multipart: true }) all!: Record<string, unknown> }
  @Extract export class Strings { @Extract({ json: true }) all!: string[] }
  @Extract export class Checked { @Extract({ json: true, schema: z.array(z.string()) }) all!: unknown }
  @Extract export class Ids { @Extract({ json: true }) all!: (1n | 2n | 3n)[] }
  @Extract export class BigInts { @Extract({ json: true }) all!: bigint[] }
  @Extract export class Links { @Extract({ json: true }) all!: URL[] }`;

const classes = {};
const { code } = transformer([derive, require("@babel/plugin-transform-modules-commonjs")])(SOURCE);
new Function("exports", "require", code)(classes, (name) =>
  name === "zod" ? { z } : require("../dist/extract/index.js"),
);

async function listOrdersByHand(request, params) {
  const query = new URL(request.url).searchParams;
  const userId = Number(params.userId);
  const page = Number(query.get("page") ?? 1);
  const sort = query.get("sort") ?? "asc";
  const token = request.headers.get("authorization");
  if (!Number.isFinite(userId) || !Number.isFinite(page)) throw new Error("not a number");
  if ((sort !== "asc" && sort !== "desc") || token === null) throw new Error("bad request");
  return { userId, page, sort, text: query.get("q") ?? undefined, token };
}

async function createOrderByHand(request) {
  if (!request.headers.get("content-type")?.startsWith("application/json")) throw new Error("not JSON");
  const { sku, quantity, gift = false, tags = [] } = await request.json();
  if (typeof sku !== "string" || typeof quantity !== "number") throw new Error("bad order");
  if (typeof gift !== "boolean" || !Array.isArray(tags)) throw new Error("bad order");
  if (!tags.every((tag) => typeof tag === "string")) throw new Error("bad tag");
  return { sku, quantity, gift, tags };
}

function post([type, body]) {
  return new Request("http://localhost/orders", { method: "POST", headers: { "content-type": type }, body });
}

async function besideHandWritten(what, { make, count, ours, theirs, atMost }) {
  assert.deepEqual({ ...(await ours(make())) }, await theirs(make()));
  const times = await raceAsync({ ours: [make, ours], theirs: [make, theirs] }, { count });
  return ratio(what, "hand-written", {
    ours: times.ours * 1000,
    theirs: times.theirs * 1000,
    unit: "µs",
    atMost,
  });
}

function fiveFields() {
  const params = { userId: "42" };
  const headers = { authorization: "Bearer abc" };
  return besideHandWritten("`extract`: five path, query and header fields", {
    make: () => new Request("http://localhost/users/42/orders?page=3&sort=desc&q=green+tea", { headers }),
    count: 2000,
    ours: (request) => classes.ListOrders.extract(fromRequest(request, { params })),
    theirs: (request) => listOrdersByHand(request, params),
    atMost: 3,
  });
}

function jsonBody(what, tagCount, count) {
  const tags = Array.from({ length: tagCount }, (_, index) => `tag ${index}`);
  const body = JSON.stringify({ sku: "tea", quantity: 2, gift: true, tags });
  return besideHandWritten(`\`extract\`: ${what}`, {
    make: () => post(["application/json", body]),
    count,
    ours: (request) => classes.CreateOrder.extract(fromRequest(request)),
    theirs: createOrderByHand,
    atMost: 1.3,
  });
}

async function hostile({ what, Class, bad, good, status = 400 }) {
  const answer = (request) =>
    classes[Class].extract(fromRequest(request)).then(
      () => 200,
      (error) => error.status,
    );
  assert.deepEqual([await answer(post(bad)), await answer(post(good))], [status, 200], what);
  const times = await raceAsync(
    { ours: [() => post(bad), answer], theirs: [() => post(good), answer] },
    { count: 1, rounds: 9 },
  );
  return ratio(`\`extract\`: ${what}`, "a well-formed body of that size", {
    ...times,
    unit: "ms",
    atMost: 10,
  });
}

/** What is left of the last row once the schema's own time is set aside. */
async function besideSchema({ Class, bad }) {
  const schema = z.array(z.string())["~standard"];
  const ours = (request) => classes[Class].extract(fromRequest(request)).catch(() => {});
  const theirs = async (request) => schema.validate(await request.json());
  const times = await raceAsync(
    { ours: [() => post(bad), ours], theirs: [() => post(bad), theirs] },
    { count: 1, rounds: 9 },
  );
  return ratio("`extract`: the same", "zod alone on that body", { ...times, unit: "ms", atMost: 1.3 });
}

module.exports = async () => {
  const rows = [
    await fiveFields(),
    await jsonBody("a JSON body of four fields", 2, 500),
    await jsonBody("a JSON body of 100 KB", 9000, 10),
  ];
  for (const each of HOSTILE) rows.push(await hostile(each));
  return [...rows, await besideSchema(HOSTILE.at(-1))];
};
