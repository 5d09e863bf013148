import assert from "node:assert/strict";
import { Builder, Fields, Getter, New } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

@Getter @Builder @Fields @New
export class Rule {
  /** Matches "src/**\/*.ts", 'it', `${this}`, $& and a \ too. */
  glob = "";
  /**
   * Two paragraphs.
   *
   * export const x = 1; // #endregion babel-derive
   * @deprecated Use `glob`.
   */
  pattern = "";
  @Fields({ rename: 'a"b\\c*/${d}' }) @Builder({ rename: "it's */" }) "x-*/" = 0;
  shape?: {
    // A line comment, with a ' in it.
    sides: number; /* and a block */
  };
  banner?: `top
bottom`;
}

true satisfies Is<(typeof Rule.FIELDS)[2], 'a"b\\c*/${d}'>;
true satisfies Is<ReturnType<Rule["getBanner"]>, "top\nbottom" | undefined>;
assert.equal(Rule.FIELDS[2], 'a"b\\c*/${d}');
assert.equal(Rule.builder()["it's */"](2).shape({ sides: 3 }).build()["x-*/"], 2);
