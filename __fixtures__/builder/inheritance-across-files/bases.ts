import { Builder } from "babel-plugin-derive/decorators";

export const log: string[] = [];

@Builder
export class Collar {
  colour!: string;
}

@Builder({
  storage: { shout: false },
  mutate: (draft: { name?: string; shout: boolean }) => {
    log.push("mutate Animal");
    if (draft.shout) draft.name = draft.name?.toUpperCase();
  },
  validate: (animal: Animal) => {
    log.push("validate Animal");
    if (animal.legs < 0) throw new RangeError("legs");
  },
  defaults: () => ({ legs: 4 }),
  end: (animal: Animal): string => animal.name,
  fields: { chip: { private: true } },
})
export class Animal {
  #chip = 0;
  name!: string;
  legs!: number;
  home!: string;
  @Builder({ each: "trick" }) tricks!: string[];
  @Builder({ subform: true }) collar?: Collar;

  constructor(readonly id: number) {}

  chipNumber(): number {
    return this.#chip;
  }
  @Builder static stray(b: Animal.FullBuilder) {
    return b.name("stray").chip(-1);
  }
}

@Builder({ pattern: "immutable", template: "with{Name}" })
export abstract class Entity<Key> {
  key!: Key;
}

@Builder({ checked: false, finish: "create" })
export class Loose {
  first!: string;

  @Builder static finishWith(b: Loose.FullBuilder, first: string): Loose {
    return b.first(first).create();
  }
}
