import { Enum, Json } from "babel-plugin-derive/decorators";

@Enum
@Json
export abstract class Item {
  id = 1;
}
export class Pen extends Item {}
