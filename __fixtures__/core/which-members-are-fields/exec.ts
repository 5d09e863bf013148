import assert from "node:assert/strict";
import { Fields, Getter } from "babel-plugin-derive/decorators";

export const computed = Symbol("computed");

export class Base {
  inherited: string | number = "base";
}

@Fields
@Getter
export class Members extends Base {
  static counter = 0;
  plain = 1;
  private hidden = 2;
  protected readonly guarded = 3;
  #secret = 4;
  declare inherited: string;
  "quoted-key" = 5;
  [computed] = 6;
  bound = () => this.plain;
  classic = function () {};
  handler: () => number = () => 7;

  constructor(
    readonly parameter: number,
    notAProperty = 0,
  ) {
    super();
  }

  last?: string;

  method(): void {}
  get accessor(): number {
    return 8;
  }
}

// A field that is declared again keeps its place in the base.
const names = ["inherited", "plain", "hidden", "guarded", "secret", "quoted-key", "handler", "parameter", "last"] as const;
assert.deepEqual(Members.FIELDS satisfies typeof names, names);

const members = new Members(9);
const numbers: number[] = [members.getHidden(), members.getSecret(), members.getQuotedKey(), members.getParameter()];
assert.deepEqual(numbers, [2, 4, 5, 9]);
assert.equal(members.getInherited() satisfies string, "base");
