import assert from "node:assert/strict";
import { Builder, Enum, EqualsAndHashCode, Getter, New, Setter, ToString, With } from "babel-plugin-derive/decorators";

@Enum @New @Builder @Getter @Setter @With @EqualsAndHashCode @ToString
export abstract class Event {
  at!: number;
  source = "app";
}
export class Started extends Event {}
export class Moved extends Event {
  x!: number;
  @ToString({ redact: true }) user!: string;
}
export class Failed extends Event {
  constructor(readonly user: string, readonly x: string) {
    super();
  }
}

const moved = Event.newMoved(1, 5, "ann");
const failed = Event.newFailed(2, "bob", "disk");
const events: Event[] = [Event.newStarted(0), moved, failed];
assert.deepEqual(events.map((event): number => event.getAt()), [0, 1, 2]);
assert.deepEqual(events.map((event): string | number | undefined => event.getX()), [undefined, 5, "disk"]);
// @ts-expect-error: Started has no user
events[0]!.getUser() satisfies string;

assert.deepEqual(events.map(String), [
  'Started { at: 0, source: "app" }',
  'Moved { at: 1, source: "app", x: 5, user: *** }',
  'Failed { at: 2, source: "app", user: "bob", x: "disk" }',
]);
assert.ok(moved.equals(Event.moved((b) => b.at(1).x(5).user("ann"))));
assert.equal(moved.hashCode(), Event.newMoved(1, 5, "ann").hashCode());
assert.ok(!moved.equals(Event.newMoved(2, 5, "ann")) && !events[0]!.equals(moved));

const later: Moved = moved.withAt(9).withX(6).with({ source: "test" });
assert.deepEqual([later.at, later.x, later.source, later.user, moved.at], [9, 6, "test", "ann", 1]);
assert.deepEqual(events.map((event) => event.withAt(7).variantName()), ["Started", "Moved", "Failed"]);
assert.equal(moved.setAt(3).setX(4), moved);
assert.deepEqual([moved.at, moved.x], [3, 4]);
// @ts-expect-error: readonly
assert.equal(failed.setUser, undefined);

assert.equal(Event.started().at(4).build().at, 4);
// @ts-expect-error: the enum's field is missing
assert.throws(() => Event.moved().x(1).user("a").build(), { missing: ["at"] });
