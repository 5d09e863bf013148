import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ fields: { token: { default: "t" } } })
export class Session {
  #token!: string;
  roles = new Set<string>();
  limits = new Map<string, number>();
  labels: Record<string, string> = {};
  items?: string[];
  theme: string | undefined = "dark";
  describe = () => `${this.user} ${this.#token}`;

  constructor(readonly user: string) {
    this.user = `<${user}>`;
  }
}

const session = Session.builder().user("ann").token("secret").theme(undefined).build();
const pending = session.toBuilder();
session.roles.add("late");
session.limits.set("late", 1);
session.labels.late = "yes";
const copy: Session = pending.build();
assert.deepEqual([copy.roles.size, copy.limits.size, copy.labels], [0, 0, {}]);
assert.deepEqual([copy.describe(), copy.items, copy.theme], ["<ann> secret", undefined, undefined]);
assert.equal(session.toBuilder().user("bob").build().describe(), "<bob> secret");
assert.equal(session.describe(), "<ann> secret");

export class Guest extends Session {}
assert.throws(() => new Guest("g").toBuilder(), /Add @Builder to Guest/);

@Builder({ only: ["name"] })
export class Partly {
  name!: string;
  hits = 0;
}
const partly = Partly.builder().name("a").build();
partly.hits = 2;
assert.equal(partly.toBuilder().build().hits, 2);
// @ts-expect-error: left out by `only`
assert.equal(Partly.builder().hits, undefined);
