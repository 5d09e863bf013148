import { Builder, Getter } from "babel-plugin-derive/decorators";

@Builder
@Getter({ predicates: true })
class Awkward {
  build = 0;
  isOpen = false;
}
