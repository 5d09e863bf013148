import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Server {
  /** Where it listens. */
  host!: string;
  port = 8080;
}
