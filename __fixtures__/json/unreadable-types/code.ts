import { Json } from "babel-plugin-derive/decorators";
import type { Far } from "./far.js";

interface Near { id: number; inner: { maybe: Near extends Far ? 1 : 2 } }
class Plain { id = 1 }
type Loop = Partial<Loop>;
const limits = readLimits();

@Json
export class Everything {
  nested!: Near;
  mapped!: { [Key in keyof Near]: Near[Key] };
  keys!: keyof Far;
  rest!: Exclude<Far, "a">;
  deep!: Far["a"]["b"];
  text!: `${Far}!`;
  missing!: Pick<Near, "name">;
  patch!: Partial<Plain>;
  loop!: Loop;
  limits!: typeof limits;
}
