import { Builder } from "babel-plugin-derive";

@Builder
export class Server {
  host!: string;
}
