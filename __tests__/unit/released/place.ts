import { Clone, Enum, Json } from "babel-plugin-derive/decorators";

@Json
@Clone
export class Place {
  kind = "place" as const;
  city!: string;
  near?: Place;
}

@Enum
@Json
@Clone
export abstract class Engine {}
export class Petrol extends Engine {
  litres = 1;
}
export class Electric extends Engine {}
