const { fromRequest } = require("babel-plugin-derive/extract");
const fc = require("fast-check");
const { z } = require("zod");
const { arrayOf, at, extractable, failureOf, optional } = require("./plans.js");

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=x";

const bytes = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le").toString("latin1");
const post = (type, body) =>
  new Request("http://localhost/", { method: "POST", headers: { "content-type": type }, body });
const get = (headers, query = "") => new Request(`http://localhost/?${query}`, { headers });
const part = (parameters, content, more = "") =>
  `--x\r\nContent-Disposition: form-data; ${parameters}\r\n${more}\r\n${content}\r\n`;
const typed = (charset, content) =>
  `${part("name=t", content, `Content-Type: text/plain; charset=${charset}\r\n`)}--x--`;

async function read(place, request, type = "unknown", options = {}) {
  return (await extractable({ value: optional(type, place, options) }).extract(fromRequest(request))).value;
}

describe("multipart", () => {
  const form = (body, type = MULTIPART) => read(at("multipart"), post(type, bytes(body)));

  test("as .NET sends it", async () => {
    const file = `name=f; filename="=?utf-8?B?Sm9zw6kudHh0?="; filename*=utf-8''Jos%C3%A9.txt`;
    const body = `--x\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Disposition: form-data; name=t\r\n\r\nhi\r\n${part(file, "abc")}--x--\r\n`;
    const { t, f } = await form(body, 'multipart/form-data; boundary="x"');
    expect([t, f.name, await f.text()]).toEqual(["hi", "José.txt", "abc"]);
  });

  test.each([
    ["a preamble and an epilogue", `Ignore this.\r\n${part("name=t", "hi")}--x--\r\nAnd this.`, "hi"],
    ["padding after a boundary", `${part("name=t", "hi").replace("--x", "--x \t")}--x--`, "hi"],
    ["a folded header", `${part('\r\n name="t";', "hi")}--x--`, "hi"],
    ["a line that starts like the boundary", `${part("name=t", "a\r\n--xy")}--x--`, "a\r\n--xy"],
    ["base64", `${part("name=t", "aG\r\nk=", "Content-Transfer-Encoding: BASE64\r\n")}--x--`, "hi"],
    ["a value that starts with U+FEFF", `${part("name=t", "\xef\xbb\xbfhi")}--x--`, "\uFEFFhi"],
    ["an empty value", `${part("name=t", "")}--x--`, ""],
  ])("with %s", async (_, body, t) => expect(await form(body)).toEqual({ t }));

  test.each([
    ['filename="a;b=c.txt"', "a;b=c.txt"],
    ['filename="a\\"b%22.txt"', 'a"b".txt'],
    ['filename="C:\\dir\\"', "C:\\dir\\"],
    ['filename="a\\\\c.txt"', "a\\c.txt"],
    ['filename="a\\";b.txt"', 'a";b.txt'],
    ['filename="a\\\\"; size="1"', "a\\"],
    ['filename="a\\"; size="1"', "a\\"],
    ["filename=my file.txt", "my file.txt"],
    ["filename*=iso-8859-1'es'Jos%E9", "José"],
    ['filename="=?utf-8?B?Sm9zw6k=?="', "José"],
  ])("names the file of %s", async (parameter, name) => {
    expect((await form(`${part(`name=f; ${parameter}`, "abc")}--x--`)).f.name).toBe(name);
  });

  test.each([
    [part("name=t", "hi"), "it ends before its last boundary"],
    [`${part("other=t", "hi")}--x--`, "a part has no name"],
    [`${part(`name=${"t".repeat(20_000)}`, "hi")}--x--`, "the headers of a part are over 16384 bytes"],
    [
      `${part("name=t", "?", "Content-Transfer-Encoding: base64\r\n")}--x--`,
      "not encoded as its headers say",
    ],
    [
      `${part("name=t", "=E9", "Content-Transfer-Encoding: quoted-printable\r\n")}--x--`,
      "is quoted-printable",
    ],
    [`${part("name=t", "Jos\xe9")}--x--`, "not valid text in its charset"],
  ])("names the cause when it is broken: %#", async (body, cause) => {
    expect(await failureOf(form(body))).toMatchObject({
      status: 400,
      message: expect.stringContaining(cause),
    });
  });

  test("gives back whatever FormData encodes", async () => {
    const name = fc.string({ unit: fc.constantFrom("a", "é", '"', ";", "=", " ", "-"), minLength: 1 });
    const content = fc
      .uint8Array()
      .chain((some) => fc.constantFrom(some, bytes("\r\n--\r\n\r\n"), bytes("\r")));
    const property = fc.asyncProperty(
      name,
      name,
      content,
      fc.string({ unit: "grapheme" }),
      async (key, filename, data, words) => {
        const sent = new FormData();
        sent.append(key, words);
        sent.append(key, new Blob([data]), filename);
        const [text, file] = await read(
          at("multipart", key),
          new Request("http://localhost/", { method: "POST", body: sent }),
        );
        expect([text, file.name, [...new Uint8Array(await file.arrayBuffer())]]).toEqual([
          words,
          filename,
          [...data],
        ]);
      },
    );
    await fc.assert(property, { seed: 1 });
  });
});

test.each([
  ["form", `${FORM}; charset=ISO-8859-1`, "t=Jos%E9+%80"],
  ["form", `${FORM}; charset=windows-1252`, "t=Jos\xe9+\x80"],
  ["form", `${FORM}; charset=ISO-8859-1`, "t=Jos%C3%A9+%E2%82%AC"],
  ["form", FORM, "t=Jos%E9+%80&_charset_=windows-1252"],
  ["form", FORM, utf16("t=José+%E2%82%AC")],
  ["multipart", MULTIPART, typed("windows-1252", "Jos\xe9 \x80")],
  ["multipart", MULTIPART, typed("ISO-8859-1", "Jos\xc3\xa9 \xe2\x82\xac")],
  ["multipart", MULTIPART, typed("utf-16", utf16("José €"))],
  ["multipart", MULTIPART, `${part("name=t", utf16("José €"))}--x--`],
  ["multipart", MULTIPART, `${part("name=t", "Jos\xe9 \x80")}${part("name=_charset_", "windows-1252")}--x--`],
  ["multipart", `${MULTIPART}; charset=windows-1252`, `${part("name=t", "Jos\xe9 \x80")}--x--`],
  ["text", "text/plain; charset=windows-1252", "Jos\xe9 \x80"],
  ["text", "text/plain", utf16("José €")],
  ["text", "text/plain; charset=utf-16", bytes(utf16("José €")).swap16().toString("latin1")],
  ["json", "application/json", utf16('{"t":"José €"}')],
])("a %s body in another charset is read: %s, case %#", async (kind, type, body) => {
  expect(await read(at(kind, kind === "text" ? undefined : "t"), post(type, bytes(body)))).toBe("José €");
});

test("a form's charset is not guessed", async () => {
  expect((await failureOf(read(at("form", "t"), post(FORM, "t=Jos%E9")))).message).toContain(
    "bad percent-encoding",
  );
  expect(await read(at("form", "t"), post(`${FORM}; charset=Shift_JIS`, "t=%83A"))).toBe("ア");
});

test("a query is read as URLSearchParams reads it, or refused where decodeURIComponent throws", async () => {
  const unit = fc.constantFrom(
    ..."a + = % %41 %c3 %A9 %E0 %ED %9F %A0 %F0 %F4 %8F %90 %C0 %80 %2B %26".split(" "),
  );
  const property = fc.asyncProperty(fc.string({ unit, minLength: 1, maxLength: 4 }), async (text) => {
    const expected = await (async () =>
      decodeURIComponent(text) && new URLSearchParams(`t=${text}`).get("t"))().catch(() => 400);
    expect(await read(at("query", "t"), get({}, `t=${text}`)).catch(({ status }) => status)).toBe(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(["Sun, 06 Nov 1994 08:49:37 GMT", "Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"])(
  "the header %s is a date",
  async (date) => {
    expect(await read(at("header", "since"), get({ since: date }), "date")).toEqual(
      new Date("1994-11-06T08:49:37Z"),
    );
    await failureOf(read(at("header", "since"), get({ since: date.replace(/0?6/, "31") }), "date"));
  },
);

test.each([
  ['"a,b"', ['"a,b"']],
  ['W/"a,b", "c\\",d", e', ['W/"a,b"', '"c\\",d"', "e"]],
  ["</a,b>; rel=next, </c>", ["</a,b>; rel=next", "</c>"]],
  ['5", 6', ['5"', "6"]],
])("the header %s is a list", async (list, items) => {
  expect(await read(at("header", "list"), get({ list }), arrayOf("string"))).toEqual(items);
});

test.each([
  ['s="abc"', "string", "abc"],
  ["s=%22abc%22", "string", '"abc"'],
  ["s=100%", "string", "100%"],
  ["s=1; t=3; s=2", arrayOf("number"), [1, 2]],
  ["s=1; s=2", "number", 1],
  ["s=1; s=2", "unknown", "1"],
])("the cookie %s as %p", async (cookie, type, expected) => {
  expect(await read(at("cookie", "s"), get({ cookie }), type)).toEqual(expected);
});

describe("a type that only its schema knows", () => {
  const list = z.array(z.enum(["a", "b"]));

  test.each([
    ["query", get({}, "o=a"), list, ["a"]],
    ["query", get({}, "o=a&o=b"), list, ["a", "b"]],
    ["query", get({}, "o=a"), z.union([list, z.string()]), "a"],
    ["header", get({ o: "a, b" }), list, ["a", "b"]],
    ["cookie", get({ cookie: "o=a; o=b" }), list, ["a", "b"]],
    ["cookie", get({ cookie: "o=a; o=b" }), z.string(), "a"],
  ])("is a list in a %s if the schema wants one: %#", async (kind, request, schema, expected) => {
    expect(await read(at(kind, "o"), request, "unknown", { schema })).toEqual(expected);
  });

  test.each([
    [list, "at 0: Invalid option"],
    [z.email(), "invalid: Invalid email"],
  ])("reports the reading that the schema wanted: %#", async (schema, words) => {
    expect(
      (await failureOf(read(at("query", "o"), get({}, "o=c"), "unknown", { schema }))).message,
    ).toContain(words);
  });

  test("is not made a list in JSON, which has lists of its own", async () => {
    await failureOf(
      read(at("json", "o"), post("application/json", '{"o":"a"}'), "unknown", { schema: list }),
    );
  });
});
