import { Builder } from "babel-plugin-derive/decorators";

@Builder({ standalone: true })
export class ServerConfig {
  @Builder({ arg: true }) host!: string;
  @Builder({ arg: true, into: (text: string) => Number(text) }) port = 80;
  root!: string;
}

@Builder({ standalone: "at", finish: "done" })
export class Spot<T> {
  @Builder({ arg: true }) value!: T;
  @Builder({ arg: true }) note: string | undefined = "none";
  @Builder({ skip: true }) hits = 0;
}

@Builder({ standalone: true, end: (value: Delete): number => value.id })
export class Delete {
  @Builder({ arg: true }) id!: number;
}

@Builder({ standalone: true })
export class Blank {
  name!: string;
}
