import { key as _key, requireClass as _requireClass, describeBuilder as _describeBuilder, requireFields as _requireFields } from "babel-plugin-derive/runtime";
let _ServerBuilder;
export class Server {
  /** Where it listens. */
  host!: string;
  port = 8080;
  /** Starts building an instance of `Server`. */
  static builder(presets) {
    return new (_ServerBuilder || Server.$derive(_key("builder"))).Builder(presets);
  }
  /** Starts a builder from the values of this instance. */
  toBuilder() {
    if (this.constructor !== Server) _requireClass(this, Server, "Server", "@Builder");
    return new (_ServerBuilder || Server.$derive(_key("builder"))).Builder().$readFrom(this);
  }
  static $derive(key) {
    if (key === _key("builder")) return _ServerBuilder || (_ServerBuilder = _describeBuilder({
      owner: Server,
      name: "Server",
      parameters: [],
      Builder: class ServerBuilder {
        constructor(presets) {
          this.$isCopy = false;
          this._host = presets?.host;
          this._port = presets?.port;
        }
        /** Where it listens. */
        host(host) {
          if (host !== undefined) this._host = host;
          return this;
        }
        /** Sets `port`. */
        port(port) {
          if (port !== undefined) this._port = port;
          return this;
        }
        build() {
          if (this.$lacksField()) _requireFields(this);
          const instance = new this.$layout.owner();
          this.$assignTo(instance);
          return instance;
        }
        $lacksField() {
          return this._host === undefined;
        }
        $assignTo(instance) {
          instance.host = this._host;
          if (this._port !== undefined) instance.port = this._port;
        }
        $readFrom(instance) {
          this.$isCopy = true;
          this._host = instance.host;
          this._port = instance.port;
          return this;
        }
      },
      fields: ["host", {
        name: "port",
        defaulted: true
      }]
    }));
  }
}
