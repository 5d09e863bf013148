import assert from "node:assert/strict";
import type { EventEmitter } from "node:events";
import { Getter, Setter } from "babel-plugin-derive/decorators";
import Money, { Currency, LIMITS, parseCents, type Rate as Ratio, type Tax } from "./money.js";
import type Cash from "./money.js";
import * as money from "./money.js";
import type * as types from "./money.js";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

// `#private`, so that the declarations have to name each type themselves.
@Getter({ template: "{name}" })
export class Price {
  #amount = new Money();
  #cash?: Cash;
  #rate?: Ratio<Currency.Euro>;
  #viaValue = new money.default();
  #viaType?: types.Rate<Tax.Code>;
  #limits: typeof LIMITS = LIMITS;
  #onTheSpot?: import("./money.js").Tax.Code;
  #bus?: EventEmitter;
  @Getter({ skip: true }) @Setter({ into: parseCents }) cents = 0;

  state(): unknown[] {
    return [this.#amount, this.#cash, this.#rate, this.#viaValue, this.#viaType, this.#limits, this.#onTheSpot, this.#bus];
  }
}

true satisfies Is<ReturnType<Price["amount"]>, Money>;
true satisfies Is<ReturnType<Price["cash"]>, Money | undefined>;
true satisfies Is<ReturnType<Price["rate"]>, Ratio<Currency.Euro> | undefined>;
true satisfies Is<ReturnType<Price["viaValue"]>, Money>;
true satisfies Is<ReturnType<Price["viaType"]>, Ratio<"A" | "B"> | undefined>;
true satisfies Is<ReturnType<Price["limits"]>, { readonly daily: 5 }>;
true satisfies Is<ReturnType<Price["onTheSpot"]>, "A" | "B" | undefined>;
true satisfies Is<ReturnType<Price["bus"]>, EventEmitter | undefined>;
true satisfies Is<Parameters<Price["setCents"]>[0], string>;

assert.ok(new Price().amount() instanceof Money);
assert.equal(new Price().setCents("2").cents, 200);
