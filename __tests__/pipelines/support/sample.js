const MODEL = `import { Builder, Enum, EnumCount, New, ToString } from "babel-plugin-derive/decorators";

@Enum @EnumCount @New @ToString
export abstract class Shape {}
export class Empty extends Shape {}
export class Circle extends Shape {
  constructor(readonly radius: number) {
    super();
  }
}

@Builder @ToString
export class Server {
  host!: string;
  port = 8080;
}
`;

const MAIN = `import { Server, Shape } from "./model";

console.log(Shape.COUNT, String(Server.builder().host("localhost").build()), String(Shape.newCircle(2)));
`;

/** The program that every pipeline builds, and what it prints. */
const SAMPLE = { "src/model.ts": MODEL, "src/main.ts": MAIN };
const PRINTED = '2 Server { host: "localhost", port: 8080 } Circle { radius: 2 }';

module.exports = { PRINTED, SAMPLE };
