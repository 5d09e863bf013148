import { Variables } from "babel-plugin-derive/decorators";

@Variables({ fields: { id: { skip: false } } })
export class Entity {
  #id = 1;
  #token = "t";
  entityKind = "entity";
}
export class Tracked extends Entity {
  dirty = false;
}
