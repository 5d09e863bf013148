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

/** It has no decorator. Under `jsonSchema: false`, it prints `WITHOUT_SCHEMA`. */
const COMPANION = `import { Json } from "babel-plugin-derive/decorators";
interface Tag { since: Date }
const Tag = Json.of<Tag>();
try {
  console.log(Tag["~standard"].jsonSchema.input({ target: "draft-07" }).required);
} catch (error) {
  console.log(Tag.fromJSON({ since: "2024-01-02" }).since.getUTCFullYear(), String(error));
}
`;
const WITHOUT_SCHEMA = /^2024 .*jsonSchema/m;
const CONFIG_WITHOUT_SCHEMA = { "babel.config.json": '{ "plugins": [["derive", { "jsonSchema": false }]] }' };

module.exports = { COMPANION, CONFIG_WITHOUT_SCHEMA, PRINTED, SAMPLE, WITHOUT_SCHEMA };
