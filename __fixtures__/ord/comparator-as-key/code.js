import { Ord } from "babel-plugin-derive/decorators";

const collator = new Intl.Collator("de");
const inGerman = collator.compare;

@Ord
export class Word {
  @Ord({ by: collator.compare }) text;
  @Ord({ by: inGerman }) stem;
  @Ord({ by: (a, b) => a - b }) count;
}
