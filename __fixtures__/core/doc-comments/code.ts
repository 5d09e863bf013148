import { Getter, Setter } from "babel-plugin-derive/decorators";

@Getter
@Setter
export class Server {
  /**
   * Where to listen.
   * @see port
   */
  host = "";
  // Not a doc comment.
  port = 0;
  @Setter({ skip: true })
  /** After a decorator. */
  debug = false;

  constructor(
    /** On a parameter. */
    readonly id: number,
  ) {}
}
