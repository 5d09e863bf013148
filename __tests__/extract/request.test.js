const { fromRequest } = require("babel-plugin-derive/extract");
const { arrayOf, at, extractable, failureOf, optional, required } = require("./plans.js");

function post(body, contentType, path = "/") {
  const headers = contentType ? { "content-type": contentType } : {};
  return new Request(`http://localhost${path}`, { method: "POST", body, headers, duplex: "half" });
}

async function read(place, request, options, type = "unknown") {
  const { value } = await extractable({ value: required(type, place) }).extract(
    fromRequest(request, options),
  );
  return value;
}

test.each([
  ["query", () => post(null, null, "/?__proto__=a&__proto__=b&constructor=c")],
  ["form", () => post("__proto__=a&__proto__=b&constructor=c", "application/x-www-form-urlencoded")],
  [
    "json",
    () => post('{"__proto__":["a","b"],"constructor":"c"}', "Application/Problem+JSON; charset=utf-8"),
  ],
])("__proto__ and constructor are plain data in %s", async (kind, makeRequest) => {
  expect(Object.entries(await read(at(kind), makeRequest()))).toEqual([
    ["__proto__", ["a", "b"]],
    ["constructor", "c"],
  ]);
  expect(await read(at(kind, "__proto__"), makeRequest())).toEqual(["a", "b"]);
});

test("bad percent-encoding fails only the fields that read it", async () => {
  const request = post(null, null, "/?good=1&bad=100%");
  expect(await read(at("query", "good"), request)).toBe("1");
  expect((await failureOf(read(at("query"), request))).status).toBe(400);
});

test.each([
  ["/users/7/orders/9", ["7", "9"]],
  ["/users/7/orders/9", Promise.resolve({ user: "7", order: "9" })],
  ["/v9/users/7/orders/9", { order: "9", user: "7" }],
  ["/users/7/orders/9.json", { order: "9", user: "7" }],
])("a position counts the parameters of %s from the left", async (path, params) => {
  expect(await read(at("path", 0), post(null, null, path), { params })).toBe("7");
});

test("one read serves concurrent calls and every format", async () => {
  const request = post('{"a":1}', "application/json");
  const values = await Promise.all(
    [at("json", "a"), at("text"), at("bytes")].map((place) => read(place, request)),
  );
  expect([values[0], values[1], Buffer.from(values[2]).toString()]).toEqual([1, '{"a":1}', '{"a":1}']);
});

test("no body is absent, never the wrong content type", async () => {
  const request = new Request("http://localhost/");
  const Input = extractable({ body: optional("unknown", at("json")) });
  expect((await Input.extract(fromRequest(request))).body).toBeUndefined();
  expect((await failureOf(read(at("json"), request))).status).toBe(400);
});

test("text follows the declared charset", async () => {
  expect(
    await read(at("text"), post(Buffer.from("café", "latin1"), 'text/plain; charset="ISO-8859-1"')),
  ).toBe("café");
  expect((await failureOf(read(at("text"), post("a", "text/plain; charset=klingon")))).status).toBe(415);
});

test("an upload is a File, and no string", async () => {
  const form = new FormData();
  form.append("photo", new Blob(["pixels"]), "me.png");
  const request = post(form);
  const [photo] = await read(at("multipart", "photo"), request, {}, arrayOf("unknown"));
  expect([photo.name, await photo.text()]).toEqual(["me.png", "pixels"]);
  expect((await failureOf(read(at("multipart", "photo"), request, {}, "string"))).status).toBe(400);
});

test("a file input left empty is absent", async () => {
  const part =
    'Content-Disposition: form-data; name="photo"; filename=""\r\nContent-Type: application/octet-stream';
  const request = post(`--x\r\n${part}\r\n\r\n\r\n--x--\r\n`, "multipart/form-data; boundary=x");
  expect((await failureOf(read(at("multipart", "photo"), request))).message).toMatch(/"photo" is missing/);
});

test("an endless body is dropped at the default limit", async () => {
  let sent = 0;
  function pull(controller) {
    sent += 2 ** 16;
    controller.enqueue(new Uint8Array(2 ** 16));
  }
  const { status } = await failureOf(read(at("bytes"), post(new ReadableStream({ pull }))));
  expect(status).toBe(413);
  expect(sent).toBeLessThan(1.2 * 2 ** 20);
});

test("a body that other code has read is the server's fault", async () => {
  const request = post("a");
  await request.text();
  expect(await failureOf(read(at("text"), request))).toMatchObject({
    status: 500,
    message: expect.stringContaining("request.clone()"),
  });
});

test("a limit that is no number is refused", () => {
  expect(() => fromRequest(post("a"), { bodyLimit: "1mb" })).toThrow("bodyLimit must be a number of bytes");
});
