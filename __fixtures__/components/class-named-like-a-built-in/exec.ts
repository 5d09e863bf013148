import assert from "node:assert/strict";
import { Assign, ComponentFrom } from "babel-plugin-derive/decorators";

export class Map {
  tiles = 9;
}
export class String {
  gauge = 10;
}

@Assign
@ComponentFrom
export class Game {
  map?: Map;
  string?: String;
  title = "";
}

const game = new Game().impute(new Map()).impute(new String()).impute("Go");
assert.deepEqual([game.map?.tiles, game.string?.gauge, game.title], [9, 10, "Go"]);
assert.equal(game.component(globalThis.String), "Go");
// @ts-expect-error
assert.throws(() => game.assignAs(Map, []), /cannot convert to Map/);
