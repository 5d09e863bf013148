import assert from "node:assert/strict";
import { Builder, Fields, Getter, ToString, Variables } from "babel-plugin-derive/decorators";

@Builder
@Fields
@Getter
@ToString
@Variables({ rename: "`${a}`*/" })
export class Quoted {
  /** Has "quotes", a \ backslash, `${code}`, $$own, $& and *\/ in it. */
  @Fields({ rename: 'a"b\'c\\d${e}*/\n$$own$&' })
  @ToString({ rename: "`${x}`\\" })
  @Variables({ rename: '"\\' })
  @Getter({ rename: "get */ it" })
  @Builder({ rename: 'set "it"' })
  first = 1;
  "*/ ${x} \\ \" $$own" = 2;
}

const names = ['a"b\'c\\d${e}*/\n$$own$&', '*/ ${x} \\ " $$own'] as const;
assert.deepEqual(Quoted.FIELDS satisfies typeof names, names);

const quoted = Quoted.builder()['set "it"'](3)['*/ ${x} \\ " $$own'](4).build();
assert.equal(quoted["get */ it"]() satisfies number, 3);
assert.equal(String(quoted), 'Quoted { `${x}`\\: 3, */ ${x} \\ " $$own: 4 }');
assert.deepEqual(Array.from(quoted.variables())[0], ['`${a}`*/."\\', "3"]);
