import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Release {
  build!: number;
  @Builder({ each: "tag" }) tags!: string[];
  tag = "";
  @Builder({ each: "sheep" }) sheep!: string[];
  @Builder({ rename: "_tag" }) label = "";
}

@Builder({ storage: { size: 0 }, defaults: () => ({ colur: "red" }) })
class Shirt {
  size!: number;
  colour!: string;
}

@Builder({ finish: "tryBuild" })
class Attempt {}

@Builder
class Reserved {
  @Builder({ rename: "constructor" }) maker = "";
}
