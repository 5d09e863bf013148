import { Assign, ComponentFrom } from "babel-plugin-derive/decorators";

type Metres = number;

@Assign
class Size {
  width = 0;
  height?: Metres;
}

@ComponentFrom
class Lists {
  names: string[] = [];
  pair: [number, number] = [0, 0];
}
