import { Builder, Getter, New } from "babel-plugin-derive/decorators";

type Size = "s" | "m";

@Builder({ standalone: true }) @Getter @New
class Internal<T> {
  #size: Size = "s";
  value!: T;
  parent?: Internal<T>;

  isSmall(): boolean {
    return this.#size === "s";
  }
}

@Builder @Getter
class Listed {
  id = 0;
}

export { Internal as Public, Listed, Listed as Again, type Size as PublicSize };
