import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, Getter, With } from "babel-plugin-derive/decorators";

type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

interface Audit {
  by: string;
}

export type Level = "low" | "high";

@Getter @With @Builder @AllArgsConstructor
export class Vault<T> {
  private audit!: Audit;
  protected note?: Audit;
  #level: Level = "low";
  #content?: T;
  #opened = 0;
  #onOpen?: () => string | undefined;
  #keys = new Set<string>();
  #since = new Date(0);
  readonly #kind = "vault";

  constructor(private readonly owner: { audit: Audit; value: T }) {}

  state(): unknown[] {
    return [this.audit, this.owner, this.#level, this.#content, this.#opened, this.#onOpen, this.#keys, this.#since, this.#kind];
  }
}

type Got<Name extends keyof Vault<number>> = Vault<number>[Name] extends () => infer Value ? Value : never;
true satisfies Is<Got<"getAudit">, Audit>;
true satisfies Is<Got<"getNote">, Audit | undefined>;
true satisfies Is<Got<"getLevel">, Level>;
true satisfies Is<Got<"getContent">, number | undefined>;
true satisfies Is<Got<"getOpened">, number>;
true satisfies Is<Got<"getOnOpen">, (() => string | undefined) | undefined>;
true satisfies Is<Got<"getKeys">, ReadonlySet<string>>;
true satisfies Is<Got<"getSince">, Date>;
true satisfies Is<Got<"getKind">, string>;
true satisfies Is<Got<"getOwner">, { audit: Audit; value: number }>;

const audit = { by: "ann" };
const vault = Vault.builder<number>().audit(audit).owner({ audit, value: 1 }).content(7).build();
assert.equal(vault.withLevel("high").getLevel(), "high");
assert.equal(vault.getContent(), 7);
// @ts-expect-error not a Level
vault.withLevel("none");
// @ts-expect-error not an Audit
vault.withAudit({});
