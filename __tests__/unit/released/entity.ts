import { Builder, EqualsAndHashCode, Fields, ToString, Variables, With } from "babel-plugin-derive/decorators";

@Builder({
  storage: { offset: 0 },
  mutate: (draft: { id?: number; offset: number }) => {
    if (draft.id !== undefined) draft.id += draft.offset;
  },
  validate: (entity: Entity) => {
    if (entity.id < 0) throw new RangeError("The id is negative.");
  },
})
@With
@EqualsAndHashCode
@ToString
@Fields
@Variables
export class Entity {
  @Builder({ each: "tag" }) tags = ["new"];
  @Builder({ default: 1 }) @ToString({ redact: true }) #revision!: number;
  @Builder({ compute: (self: Entity) => `${self.kind}/${self.id}` }) path!: string;
  @With({ into: Number }) @Builder({ build: Number }) weight = 0;
  note?: string;
  constructor(
    readonly id: number,
    readonly kind: string,
  ) {}
  revision(): number {
    return this.#revision;
  }
}
