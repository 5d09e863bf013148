import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Tree {
  label!: string;
  @Builder({ subform: true, each: "child" }) children!: Tree[];
  @Builder({ subform: Tree }) next?: Tree;
  @Builder({ subform: true }) owner?: Owner;
}

@Builder
export class Owner {
  @Builder({ subform: true }) favourite?: Tree;
}

const show = (tree: Tree): string => `${tree.label}(${tree.children.map(show).join()})`;
const tree = Tree.builder()
  .child().label("a").child().label("b").child((c) => c.label("c")).end().end()
  .next((next) => next.label("n"))
  .owner((owner) => owner.favourite((favourite) => favourite.label("f")))
  .label("root")
  .build();
assert.deepEqual([show(tree), tree.next?.label, tree.owner?.favourite?.label], ["root(a(b(c())))", "n", "f"]);
// @ts-expect-error: the parent's label does not count for the child
assert.throws(() => Tree.builder().label("root").child().end(), { missing: ["label"] });
// @ts-expect-error: the child's label does not count for the parent
assert.throws(() => Tree.builder().child().label("a").end().build(), { missing: ["label"] });
