import assert from "node:assert/strict";
import { Builder, Value } from "babel-plugin-derive/decorators";

@Builder
@Value
export class Server {
  host!: string;
  port = 8080;
  logDir?: string;
}

const port: number = Server.builder().host("localhost").build().getPort();
assert.equal(port, 8080);

// @ts-expect-error host is missing
assert.throws(() => Server.builder().build(), { message: "Cannot build Server: missing host.", missing: ["host"] });
