import { Fields } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "snake" })
export class Entity {
  entityId = 1;
  kind = "";
}
export class Tracked extends Entity {
  dirty = false;
}
