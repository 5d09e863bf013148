import { With } from "babel-plugin-derive/decorators";

export class Task {
  @With({ without: true }) title = "";
}

@With
export class Lookup extends Map<string, number> {
  name = "";
}

@With
export class Twins {
  id = 1;
  #id = 2;
}

@With
export class Range {
  start = 0;
  end = this.start + 1;
}

@With
export class Seeded {
  constructor(seed: number) {}
}
