import { Extract } from "babel-plugin-derive/decorators";

export class Plain {
  kind = "plain";
}

@Extract
export class Remote {
  @Extract({ env: true }) token!: string;
}
