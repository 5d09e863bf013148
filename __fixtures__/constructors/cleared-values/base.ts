import { Builder, Clone, With } from "babel-plugin-derive/decorators";

@Builder @With @Clone
export class Ticket {
  step = 1;
  note?: string;
}
