import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, EqualsAndHashCode, Fields, Getter, Setter, ToString, With } from "babel-plugin-derive/decorators";

@AllArgsConstructor
@Builder
@EqualsAndHashCode
@Fields
@Getter
@Setter
@ToString
@With
export class Awkward {
  default = 0;
  class = 0;
  value = 0;
  other = 0;
  instance = 0;
  arguments = 0;
  undefined = 0;
  Awkward = 0;
  "x-coord" = 0;
  "2nd" = 0;
  größe = 0;
  名前 = 0;
  @Builder({ rename: "buildNumber" }) build = 0;
  isOpen = false;
}

const positional = Awkward.withAllArgs(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, true);
const built = Awkward.builder()
  .default(1).class(2).value(3).other(4).instance(5).arguments(6).undefined(7).Awkward(8)
  ["x-coord"](9)["2nd"](10).größe(11).名前(12).buildNumber(13).isOpen(true)
  .build();
assert.deepEqual(Awkward.FIELDS.map((name) => built[name]), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, true]);
assert.ok(built.equals(positional) && built.toBuilder().build().equals(built));
assert.deepEqual([built.getXCoord(), built.get2nd(), built.getGröße(), built.get名前()], [9, 10, 11, 12]);
assert.equal(built.withOther(0).with({ "x-coord": 0 }).setClass(0).getValue(), 3);
assert.match(String(built), /größe: 11, 名前: 12/);
