import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ storage: { scale: 1 } })
export class Server {
  host!: string;
  @Builder({ into: (text: string) => Number(text), rename: "onPort" }) port!: number;
  note: string | undefined = "none";
  @Builder({ private: true }) secret = "";
  @Builder({ each: "alias", setter: false }) aliases!: string[];
}

assert.equal(Server.builder({ host: "a", port: "80", scale: 2 }).build().port, 80);
assert.equal(Server.builder({ host: "a" }).onPort("1").host("b").build().host, "b");
assert.equal(Server.builder({ host: "a", port: "1" }).build().note, "none");
assert.equal(Server.builder({ host: "a", port: "1", note: undefined }).build().note, undefined);

// @ts-expect-error: port is missing
assert.throws(() => Server.builder({ host: "a" }).build(), { missing: ["port"] });
const perhaps: { host?: string; port: string } = { port: "1" };
// @ts-expect-error: host may be missing
assert.throws(() => Server.builder(perhaps).build(), { missing: ["host"] });
// @ts-expect-error: no such field
Server.builder({ host: "a", hots: "b" });
// @ts-expect-error: `into` takes text
Server.builder({ port: 80 });
// @ts-expect-error: private
Server.builder({ secret: "x" });
// @ts-expect-error: it has no setter
Server.builder({ aliases: [] });
