import assert from "node:assert/strict";
import { Builder, Enum, Getter, New, ToString } from "babel-plugin-derive/decorators";

@Enum @New @Builder @Getter @ToString
export abstract class Token {
  constructor(readonly line: number) {}
}
export class End extends Token {}
export class Word extends Token {
  constructor(readonly text: string, line: number) {
    super(line);
  }
}
export class Start extends Token {
  constructor() {
    super(0);
  }
}

assert.equal(String(Token.newWord(3, "a")), 'Word { line: 3, text: "a" }');
assert.equal(String(Token.word(3, "a")), 'Word { line: 3, text: "a" }');
assert.deepEqual([Token.end(9).getLine(), Token.start().getLine(), Token.newStart().getText()], [9, 0, undefined]);
