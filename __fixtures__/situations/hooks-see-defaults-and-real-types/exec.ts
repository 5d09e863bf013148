import assert from "node:assert/strict";
import { Builder, Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";

const seen: unknown[] = [];

@Builder({
  defaults: () => ({ host: "local" }),
  validate: ({ port, host, retries, address }: Server) => void seen.push([port, host, retries, address]),
})
export class Server {
  port = 80;
  host!: string;
  @Builder({ zero: true }) retries!: number;
  @Builder({ compute: (self: Server) => `${self.host}:${self.port}` }) address!: string;
}

Server.builder().build();
assert.deepEqual(seen, [[80, "local", 0, "local:80"]]);

@Extract
export class Flags {
  @Extract({ env: true }) inferred = true;
  @Extract({ env: true }) annotated?: boolean;
  @Extract({ env: true }) list!: boolean[];
}

for (const text of ["false", "FALSE", "0", "no", "Off"]) {
  const { inferred, annotated, list } = Flags.extractSync(fromEnv({ INFERRED: text, ANNOTATED: text, LIST: text }));
  assert.deepEqual([inferred, annotated, list], [false, false, [false]]);
}
