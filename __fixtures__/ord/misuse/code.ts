import { Ord } from "babel-plugin-derive/decorators";

@Ord({ desc: true })
export class Score {
  @Ord({ by: "length" }) name = "";
  compareTo = 0;
}

export class Row {
  @Ord({ desc: true }) id = 1;
}
