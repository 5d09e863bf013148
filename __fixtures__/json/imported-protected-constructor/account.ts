import { Json } from "babel-plugin-derive/decorators";

@Json
export class Account {
  protected constructor(
    public name: string,
    protected level = 0,
  ) {}
}
