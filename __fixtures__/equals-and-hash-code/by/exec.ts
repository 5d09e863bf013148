import assert from "node:assert/strict";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
import { Account } from "./account.js";

@EqualsAndHashCode({ fields: { roles: { by: (roles: string[]) => new Set(roles) } } })
export class Member extends Account {
  roles: string[] = [];
  @EqualsAndHashCode({ by: (nickname: string) => nickname.trim() }) nickname?: string;
  @EqualsAndHashCode({ by: (visits?: number) => visits ?? 0 }) visits?: number;
  @EqualsAndHashCode({ by: Math.round }) score = 0;
}

const member = (fields: Partial<Member>) => Object.assign(new Member(), fields);
function same(a: Partial<Member>, b: Partial<Member>): void {
  assert.ok(member(a).equals(member(b)));
  assert.equal(member(a).hashCode(), member(b).hashCode());
}

same({ email: "Ann@example.com" }, { email: "ann@example.com" });
same({ roles: ["a", "b"] }, { roles: ["b", "a", "b"] });
same({ nickname: " a" }, { nickname: "a " });
same({ visits: 0 }, {});
same({ score: 0.9 }, { score: 1.1 });
for (const fields of [{ email: "b" }, { roles: ["a"] }, { nickname: "a" }, { visits: 1 }, { score: 0.6 }]) {
  assert.ok(!member(fields).equals(member({})));
  assert.notEqual(member(fields).hashCode(), member({}).hashCode());
}
