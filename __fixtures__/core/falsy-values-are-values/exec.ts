import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, Setter, With } from "babel-plugin-derive/decorators";

@AllArgsConstructor
@Builder
@Setter
@With
export class Options {
  count = 1;
  text = "a";
  flag = true;
  link: string | null = "b";
  note?: string = "c";
}

const state = ({ count, text, flag, link, note }: Options) => [count, text, flag, link, note];
const unset = undefined as never;

for (const options of [
  Options.withAllArgs(0, "", false, null, undefined),
  Options.builder().count(0).text("").flag(false).link(null).note(undefined).build(),
  Options.builder({ count: 0, text: "", flag: false, link: null, note: undefined }).build(),
  new Options().setCount(0).setText("").setFlag(false).setLink(null).setNote(undefined),
  new Options().with({ count: 0, text: "", flag: false, link: null, note: undefined }),
]) {
  assert.deepEqual(state(options), [0, "", false, null, undefined]);
}

// For a field that is not optional, `undefined` is no value.
for (const options of [
  Options.withAllArgs(unset, unset, unset, unset, "c"),
  Options.builder().count(unset).link(unset).build(),
  new Options().setCount(unset).setLink(unset),
  new Options().withCount(unset).with({ link: unset }),
]) {
  assert.deepEqual(state(options), [1, "a", true, "b", "c"]);
}
