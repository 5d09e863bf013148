import assert from "node:assert/strict";
import { at, blank, delete_, serverConfig, type Spot } from "./classes.js";

const config = serverConfig("localhost", "8080").root("/srv").build();
assert.deepEqual([config.host, config.port, config.root], ["localhost", 8080, "/srv"]);
assert.equal(serverConfig("a").root("/").build().port, 80);
// @ts-expect-error: root is missing
assert.throws(() => serverConfig("a").build(), { missing: ["root"] });
// @ts-expect-error: host is required
assert.throws(() => serverConfig().root("/").build(), { missing: ["host"] });

const spot: Spot<number> = at(1);
assert.deepEqual([spot.value, spot.note, at(1, "x").note, at(1, undefined).note], [1, "none", "x", undefined]);
assert.equal(delete_(7) satisfies number, 7);
assert.equal(blank().name("a").build().name, "a");
