import assert from "node:assert/strict";
import { Builder, Fields, Value, With } from "babel-plugin-derive/decorators";

@Builder
@Fields
@Value
@With
class Connection {
  static opened = 0;
  timeout = 30;

  constructor(host, port = 80) {
    this.host = host;
    this.port = port;
    this._retries = 3;
    this.close = this.close.bind(this);
    if (port === 443) this.secure = true;
  }

  close() {
    this.closed = true;
  }
}

assert.deepEqual(Connection.FIELDS, ["timeout", "host", "port", "_retries"]);
assert.throws(() => Connection.builder().build(), { missing: ["host"] });

const connection = Connection.builder().host("a").retries(5).build();
assert.equal(String(connection), 'Connection { timeout: 30, host: "a", port: 80, _retries: 5, secure: undefined }');
assert.ok(connection.equals(Connection.withAllArgs(30, "a", 80, 5)));

// What is assigned elsewhere is no field, but a copy keeps it.
connection.close();
assert.equal(connection.withPort(81).closed, true);
