import { Json } from "babel-plugin-derive/decorators";

const epoch = { from: (time: number) => new Date(time), to: (date: Date) => date.getTime() };

@Json
export class Fare {
  @Json({ codec: epoch }) paid!: Date;
  zones!: Map<number, string>;
  ticket!: Uint8Array;
  seat?: { row: number };
  note!: string | null;
}
