import { Getter } from "babel-plugin-derive/decorators";
import { Builder, Column } from "some-orm";

@Builder
@Getter
export class Row {
  @Column id = 0;
}

export function shadowed(Getter: ClassDecorator) {
  @Getter
  class Untouched {
    id = 0;
  }
  return Untouched;
}
