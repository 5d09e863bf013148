import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";

@Extract({ fields: { host: { env: true }, port: { env: true }, secret: { env: "KEY" } } })
export class Server {
  #secret = "none";
  @Extract({ env: true, default: ["web"] }) tags!: string[];
  @Extract({ env: true, zero: true }) retries!: number;
  @Extract({ env: true, compute: (self: Server) => `${self.host}:${self.port}` }) address!: string;

  constructor(
    readonly host: string,
    readonly port = 80,
  ) {
    this.host = host.toLowerCase();
  }

  get secret(): string {
    return this.#secret;
  }
}

const extract = (env = {}) => Server.extractSync(fromEnv({ HOST: "LOCAL", ...env }));
const state = ({ secret, tags, retries, address }: Server) => [secret, tags, retries, address];
assert.deepEqual(state(extract()), ["none", ["web"], 0, "local:80"]);
assert.deepEqual(state(extract({ KEY: "k", TAGS: "a", RETRIES: "2", PORT: "0" })), ["k", ["a"], 2, "local:0"]);
assert.equal(extract({ ADDRESS: "given" }).address, "given");
assert.notEqual(extract().tags, extract().tags);
