import { Json } from "babel-plugin-derive/decorators";

export interface Address {
  city: string;
  since: Date;
}
export const Address = Json.of<Address>();

export type Remark = string | null;
export const Remark = Json.of<Remark>();

@Json
export class Phone {
  constructor(readonly digits: string) {}
}
export default Phone;
