import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
export class Child {
  constructor(readonly parent: unknown, readonly name: string) {}
}
