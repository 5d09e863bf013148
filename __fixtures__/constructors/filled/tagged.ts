import { Builder, With } from "babel-plugin-derive/decorators";

@Builder @With
export class Tagged {
  tags: string[] = [];
  constructor(readonly owners: string[]) {}
}
