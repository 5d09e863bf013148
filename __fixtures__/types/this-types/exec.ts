import assert from "node:assert/strict";
import { Accessors, Builder, New, With } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

@Accessors @With @Builder @New
export class Link {
  next?: this;
  children: this[] = [];
  title = "";
}

export class Anchor extends Link {
  href = "";
}

const anchor = new Anchor().setTitle("a").setNext(new Anchor());
true satisfies Is<typeof anchor, Anchor>;
true satisfies Is<ReturnType<Anchor["getNext"]>, Anchor | undefined>;
true satisfies Is<ReturnType<Anchor["getChildren"]>, readonly Anchor[]>;
assert.equal(anchor.getNext()?.href, "");
// @ts-expect-error a Link is no Anchor
anchor.setNext(new Link());

// Statics and builders have no `this` of the class, and use the class itself.
const first = Link.builder().next(Link.new()).build();
assert.equal(first.with({ next: first }).withNext(first).getNext(), first);
