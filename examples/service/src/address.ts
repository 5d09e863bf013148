import { Json } from "babel-plugin-derive/decorators";

export interface Address {
  street: string;
  /** Four or five digits. */
  zip: string;
}
export const Address = Json.of<Address>({
  describe: true,
  fields: { zip: { check: { pattern: /^\d{4,5}$/ } } },
});
