import assert from "node:assert/strict";
import { Builder, New, With } from "babel-plugin-derive/decorators";

@Builder @With @New
export class Zone {
  zone: string;
  #offset: number;
  constructor(name: string, minutes?: number) {
    this.zone = name;
    this.#offset = minutes ?? 0;
  }
  offset(): number {
    return this.#offset;
  }
}
assert.equal(new Zone("a", 60).withZone("b").offset(), 60);
assert.equal(Zone.new("a").zone, "a");
assert.equal(Zone.builder().zone("a").offset(5).build().offset(), 5);

@Builder @With @New
export class Summer extends Zone {
  constructor(id: string) {
    super(id, 60);
  }
}
assert.deepEqual([new Summer("a").withZone("b").zone, Summer.new("c").offset()], ["b", 60]);
assert.equal(Summer.builder().zone("a").offset(1).build().withZone("b").offset(), 1);

@Builder @New
export class Point {
  x: number;
  y: number;
  constructor(x: number, y?: number) {
    this.x = x;
    this.y = y ?? 0;
  }
}
assert.equal(Point.builder().x(1).build().y, 0);
assert.deepEqual([Point.new(1).y, Point.new(1, 2).y], [0, 2]);

@Builder @With @New
export class Command {
  name: string;
  args: string[];
  constructor(...args: string[]) {
    this.name = args[0]!;
    this.args = args.slice(1);
  }
}
assert.deepEqual({ ...new Command("ls", "-l").withArgs(["-a"]) }, { name: "ls", args: ["-a"] });
assert.deepEqual({ ...new Command("ls", "-l").toBuilder().name("rm").build() }, { name: "rm", args: ["-l"] });
assert.deepEqual({ ...Command.new(["ls", "-l"]) }, { name: "ls", args: ["-l"] });

@With
export class Envelope {
  id: number;
  data: string;
  constructor(data: { id: number; data: string }) {
    this.id = data.id;
    this.data = data.data;
  }
}
assert.deepEqual({ ...new Envelope({ id: 1, data: "a" }).withData("b") }, { id: 1, data: "b" });

// The parameter has the name of a field that the constructor does not store it in.
@Builder
export class Label {
  text = "";
  size: number;
  constructor(text: string) {
    this.size = text.length;
  }
}
assert.deepEqual({ ...Label.builder().text("abc").build() }, { text: "abc", size: 3 });
