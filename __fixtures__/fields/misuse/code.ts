import { Fields } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "snake" })
export class Row {
  userId = 1;
  user_id = 2;
}

@Fields({ renameAll: "snak" })
export class Cell {
  static FIELDS = [];
}
