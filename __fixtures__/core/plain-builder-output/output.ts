import { published as _published, undecoratedSubclass as _undecoratedSubclass, key as _key } from "babel-plugin-derive/runtime";
let _ServerBuilder;
export class Server {
  /** Where it listens. */
  host!: string;
  port = 8080;
  /** Starts building an instance of `Server`. */
  static builder(presets) {
    return new (_ServerBuilder || _published(Server, "builder")).Builder(presets);
  }
  /** Starts a builder from the values of this instance. */
  toBuilder() {
    if (Object.getPrototypeOf(this) !== Server.prototype) throw _undecoratedSubclass(this, "Server", "@Builder");
    const builder = new (_ServerBuilder || _published(Server, "builder")).Builder();
    builder._host = this.host;
    builder._port = this.port;
    return builder;
  }
  static $derive(key) {
    if (key === _key("builder")) return _ServerBuilder || (_ServerBuilder = {
      owner: Server,
      name: "Server",
      parameters: [],
      Builder: class ServerBuilder {
        constructor(presets) {
          this._host = undefined;
          this._port = undefined;
          if (presets !== undefined) {
            if (presets.host !== undefined) this._host = presets.host;
            if (presets.port !== undefined) this._port = presets.port;
          }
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
          const host = this._host;
          const port = this._port;
          if (host === undefined) throw _missingFields("Server", ["host"], [host]);
          const instance = new Server();
          instance.host = host;
          if (port !== undefined) instance.port = port;
          return instance;
        }
        tryBuild() {
          try {
            return {
              ok: true,
              value: this.build()
            };
          } catch (error) {
            return {
              ok: false,
              error: error
            };
          }
        }
      },
      finish: "build",
      fields: [{
        name: "host",
        required: true
      }, {
        name: "port",
        defaulted: true
      }]
    });
  }
}
function _missingFields(className, names, values) { const missing = names.filter((name, index) => values[index] === undefined); const error = new Error("Cannot build " + className + ": missing " + missing.join(", ") + "."); error.missing = missing; return error; }
