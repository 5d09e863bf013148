import { AllArgsConstructor } from "babel-plugin-derive/decorators";

@AllArgsConstructor({ fields: { id: { skip: true } } })
export class Row {
  constructor(readonly id: number) {}
}

@AllArgsConstructor({ rename: "of all" })
export class Cell {}
