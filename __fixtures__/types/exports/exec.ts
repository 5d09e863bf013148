import assert from "node:assert/strict";
import Look from "./default-class.js";
import Face from "./default-name.js";
import { Again, internal, Listed, Public } from "./renamed.js";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const built = Public.builder<number>().value(1).parent(Public.new(0)).build();
true satisfies Is<typeof built, Public<number>>;
true satisfies Is<ReturnType<typeof built.getSize>, "s" | "m">;
assert.equal(built.getParent()?.getValue() satisfies number | undefined, 0);
assert.equal(internal<string>().value("a").build().getValue() satisfies string, "a");
assert.equal(Listed.builder().id(1).build().getId() + Again.builder().id(2).build().getId(), 3);

const look = new Look().withColour("red");
true satisfies Is<ReturnType<typeof look.getParent>, Look<string> | undefined>;
assert.equal(look.getColour() satisfies string, "red");

const builder: Face.Builder = Face.builder();
assert.equal(builder.size(12).build().size, 12);
