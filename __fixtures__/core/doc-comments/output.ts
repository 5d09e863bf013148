export class Server {
  /**
   * Where to listen.
   * @see port
   */
  host = "";
  // Not a doc comment.
  port = 0;
  /** After a decorator. */debug = false;
  constructor(/** On a parameter. */
  readonly id: number) {}
  /**
   * Where to listen.
   * @see port
   */
  getHost() {
    return this.host;
  }
  /** Returns `port`. */
  getPort() {
    return this.port;
  }
  /** After a decorator. */
  getDebug() {
    return this.debug;
  }
  /** On a parameter. */
  getId() {
    return this.id;
  }
  /**
   * Where to listen.
   * @see port
   */
  setHost(host) {
    if (host !== undefined) this.host = host;
    return this;
  }
  /** Sets `port`. */
  setPort(port) {
    if (port !== undefined) this.port = port;
    return this;
  }
}
