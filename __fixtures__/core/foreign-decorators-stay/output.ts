import { Builder, Column } from "some-orm";
@Builder
export class Row {
  @Column
  id = 0;
  /** Returns `id`. */
  getId() {
    return this.id;
  }
}
export function shadowed(Getter: ClassDecorator) {
  @Getter
  class Untouched {
    id = 0;
  }
  return Untouched;
}
