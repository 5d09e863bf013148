import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromRequest } from "babel-plugin-derive/extract";

@Extract
export class Json {
  @Extract({ json: true }) whole!: { count: number };
  @Extract({ json: "count" }) count!: number;
  @Extract({ text: true }) text!: string;
  @Extract({ bytes: true }) bytes!: Uint8Array;
}

@Extract
export class Form {
  @Extract({ form: true }) whole!: Record<string, string>;
  @Extract({ form: "agree" }) agreed!: boolean;
}

@Extract
export class Upload {
  @Extract({ multipart: true }) whole!: Record<string, unknown>;
  @Extract({ multipart: "size" }) size!: number;
  @Extract({ multipart: "photo" }) photo!: File;
}

const post = (body: string | URLSearchParams | FormData, headers = {}) =>
  fromRequest(new Request("http://localhost/", { method: "POST", body, headers }));

async function main() {
  const json = await Json.extract(post('{"count":2}', { "content-type": "application/json" }));
  assert.deepEqual([json.whole.count, json.count, json.text, json.bytes.length], [2, 2, '{"count":2}', 11]);

  const form = await Form.extract(post(new URLSearchParams({ agree: "on" })));
  assert.deepEqual([form.whole.agree, form.agreed], ["on", true]);
  await assert.rejects(Form.extract(post("agree=on")), { status: 415 });

  const data = new FormData();
  data.set("size", "3");
  data.set("photo", new Blob(["abc"]), "a.png");
  const upload = await Upload.extract(post(data));
  assert.deepEqual([Object.keys(upload.whole), upload.size, upload.photo.name], [["size", "photo"], 3, "a.png"]);
}
export const done = main();
