import { Make } from "babel-plugin-derive/decorators";

@Make
export class Period {
  from!: Date;
}
