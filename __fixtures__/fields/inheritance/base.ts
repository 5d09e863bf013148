import { Fields } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "snake" })
export class Entity {
  entityId = 1;
  kind = "";
  @Fields({ skip: true }) revision = 0;
}
export class Tracked extends Entity {
  dirty = false;
}
