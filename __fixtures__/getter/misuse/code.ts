import { Getter } from "babel-plugin-derive/decorators";

@Getter({ predicates: true })
export class Door {
  isOpen = true;
  id = 1;
  _id = 2;
}

@Getter({ template: "fetch" })
export class Page {
  @Getter title = "";
  getTitle() {}
}

export class Post {
  @Getter({ property: true }) title = "";
}
