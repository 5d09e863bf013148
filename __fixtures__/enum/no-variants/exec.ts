import assert from "node:assert/strict";
import { Builder, Enum, EnumCount, EqualsAndHashCode, Getter, ToString } from "babel-plugin-derive/decorators";

@Enum @EnumCount @Builder @Getter @ToString @EqualsAndHashCode
export abstract class Never {}

assert.equal(Never.COUNT satisfies 0, 0);
assert.deepEqual(Never.VARIANTS satisfies readonly [], []);
export const absurd = (never: Never): string => never.match<string>({});
