import { Builder, Fields, Getter, New, With } from "babel-plugin-derive/decorators";

interface Chip {
  code: string;
}

@Builder @Fields @Getter @New @With
export class Animal<Id = number> {
  id!: Id;
  chip?: Chip;
}
