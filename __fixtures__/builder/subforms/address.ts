import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Geo {
  lat!: number;
  lon = 0;
}

@Builder({ finish: "done" })
export class Address {
  city!: string;
  @Builder({ subform: true }) geo?: Geo;
}
