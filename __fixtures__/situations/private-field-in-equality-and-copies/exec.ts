import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, Getter, With } from "babel-plugin-derive/decorators";

@Builder
@EqualsAndHashCode
@Getter
@With
export class Session {
  name!: string;
  #token = "";
}

@Builder
@EqualsAndHashCode
@With
export class AdminSession extends Session {
  #adminToken = "admin";

  get adminToken(): string {
    return this.#adminToken;
  }
}

const session = Session.builder().name("a").token("t").build();
assert.ok(!session.equals(session.withToken("u")));
for (const copy of [session.withName("a"), session.with({}), session.toBuilder().build()]) {
  assert.equal(copy.getToken(), "t");
  assert.ok(copy.equals(session) && copy.hashCode() === session.hashCode());
}

const admin = AdminSession.builder().name("a").token("t").adminToken("root").build();
for (const copy of [admin.withName("a"), admin.toBuilder().build()]) {
  assert.deepEqual([copy.getToken(), copy.adminToken], ["t", "root"]);
  assert.ok(copy.equals(admin));
}
assert.ok(!admin.equals(admin.withToken("u")));
assert.ok(!admin.equals(admin.toBuilder().adminToken("other").build()));
