const { fromRequest } = require("babel-plugin-derive/extract");
const { z } = require("zod");
const { arrayOf, at, extractable, failureOf, required } = require("./plans.js");

function post(type, body, options) {
  const headers = { "content-type": type };
  return fromRequest(new Request("http://localhost/", { method: "POST", headers, body }), options);
}

const json = (value) => post("application/json", JSON.stringify(value));
const readJson = (type, value, options) =>
  extractable({ value: required(type, at("json"), options) }).extract(json(value));

describe("issues", () => {
  const schema = z.array(z.string());

  test("are at most 100, with every bad field and the number left out", async () => {
    const Input = extractable({
      tags: required("unknown", at("json"), { schema }),
      key: required("string", at("env", "KEY")),
    });
    const { issues, status, message } = await failureOf(Input.extract(json(Array(100_000).fill(1))));
    expect([status, issues.length, issues[98].field]).toEqual([500, 100, "key"]);
    expect(issues[99]).toEqual({ field: "tags", source: "json", message: "and 99902 more issues" });
    expect(message.length).toBeLessThan(10_000);
  });

  test.each([
    [100, "at 99"],
    [101, "and 2 more issues"],
  ])("%i of them end with %p", async (count, words) => {
    const { issues } = await failureOf(readJson("unknown", Array(count).fill(1), { schema }));
    expect([issues.length, issues[99].message]).toEqual([100, expect.stringContaining(words)]);
  });

  test("do not repeat a long key in full", async () => {
    const value = { ["k".repeat(500_000)]: Array(100).fill(1) };
    const { message } = await failureOf(readJson("unknown", value, { schema: z.record(z.string(), schema) }));
    expect(message.length).toBeLessThan(120_000);
  });

  test("name the first bad item of a list", async () => {
    const { issues } = await failureOf(
      readJson({ kind: "array", element: arrayOf("string") }, [["a"], ["b", "c", 1, 2]]),
    );
    expect(issues.map(({ message }) => message)).toEqual(["item 2 of item 1 of the body must be a string"]);
  });
});

test.each([
  ["form", 100_000, "pairs", "application/x-www-form-urlencoded", (count) => "a=1&".repeat(count)],
  [
    "multipart",
    10_000,
    "parts",
    "multipart/form-data; boundary=x",
    (count) => `${"--x\r\nContent-Disposition: form-data; name=a\r\n\r\n1\r\n".repeat(count)}--x--`,
  ],
  [
    "multipart",
    2500,
    "files",
    "multipart/form-data; boundary=x",
    (count) =>
      `${"--x\r\nContent-Disposition: form-data; name=a; filename=a\r\n\r\n1\r\n".repeat(count)}--x--`,
  ],
])("a %s has at most %i %s for each MiB of bodyLimit", async (kind, most, what, type, make) => {
  const Input = extractable({ a: required(arrayOf("unknown"), at(kind, "a")) });
  expect((await Input.extract(post(type, make(most)))).a).toHaveLength(most);
  expect(await failureOf(Input.extract(post(type, make(most + 1))))).toMatchObject({
    status: 413,
    message: expect.stringContaining(`limit of ${most} ${what}`),
  });
  expect((await Input.extract(post(type, make(most + 1), { bodyLimit: 2 ** 21 }))).a).toHaveLength(most + 1);
});

test("a bigint has at most 5,000 digits", async () => {
  expect(String((await readJson("bigint", `-${"9".repeat(5000)}`)).value)).toHaveLength(5001);
  expect((await failureOf(readJson("bigint", "9".repeat(5001)))).message).toContain("at most 5000 digits");
});

test("only the host of a URL is limited", async () => {
  const long = "a".repeat(5000);
  const url = `https://user:${long}@example.com/${long}`;
  expect((await readJson("url", url)).value.href).toBe(url);
  for (const start of ["https://", " ht\ttp:\\\\a@"]) await failureOf(readJson("url", `${start}${long}/`));
});
