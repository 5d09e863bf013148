import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Json } from "babel-plugin-derive/decorators";
import { Entity, Plain, Settings } from "./entity.js";
import { Person } from "./person.js";

@Json
export class Employee extends Person {
  salary!: bigint;
}

@Json
export class Manager extends Employee {
  reports = 0;
}

const json: Manager.Json = { kind: "m", label: "x", version: 3, id: 1, friends: [], name: "Ann", salary: "5", reports: 2 };
const manager = Manager.fromJSON(json);
assert.ok(manager instanceof Manager);
assert.deepEqual([manager.id, manager.version, manager.name, manager.salary, manager.secret], [1, 3, "Ann", 5n, "s"]);
assert.equal(JSON.stringify(manager), JSON.stringify(json));
assert.equal(Employee.fromJSON({ ...json, label: undefined }).label, "#1");
assert.throws(() => Manager.fromJSON({ ...json, id: 0 }), { issues: [{ path: [], message: "Ids are positive." }] });
assert.throws(() => Manager.fromJSON({ ...json, created_at: 1, friends: [{ ...json, name: 1 }], salary: 5.5 }), {
  issues: [
    { path: ["created_at"], message: "Expected an ISO 8601 date." },
    { path: ["friends", 0, "name"], message: "Expected a string." },
    { path: ["salary"], message: "Expected an integer as text." },
  ],
});

// A field that is declared again is read as the subclass has it.
@Json
export class Robot extends Entity {
  override kind: "robot" = "robot";
  constructor() {
    super(99);
  }
}
assert.deepEqual(Robot.fromJSON({ id: 5 }).toJSON(), { label: "#5", id: 5, version: 1, kind: "robot" });
assert.throws(() => Robot.fromJSON({ id: 5, kind: "cat" }), { issues: [{ path: ["kind"], message: 'Expected "robot".' }] });

@Json
export class Guest extends Person {
  @Json({ rename: "knows" }) override friends: Person[] = [];
}
assert.deepEqual(Object.keys(Guest.fromJSON(json).toJSON()), ["kind", "label", "version", "id", "name", "knows"]);

@Json
export class Leaky extends Entity {
  override secret = "t";
}
assert.throws(() => new Leaky(1).toJSON(), /declares "secret" again, without the options of its base class/);

@Json
export class Clashing extends Entity {
  @Json({ rename: "created_at" }) since?: string;
}
assert.throws(() => Clashing.fromJSON({}), /its base class has the key "created_at" too/);

@Json
export class EditorSettings extends Settings {
  tabs: number;
  constructor(init: { theme: string; tabs: number }) {
    super(init);
    this.tabs = init.tabs;
  }
}
assert.deepEqual(EditorSettings.fromJSON({ theme: "dark", tabs: 2 }), new EditorSettings({ theme: "dark", tabs: 2 }));
assert.throws(() => EditorSettings.fromJSON({ theme: "", tabs: 2, font: "" }), { issues: [{ path: ["font"], message: "Unknown key." }] });

// A base without @Json adds no fields.
@Json
export class Supplying extends Plain {
  size = 1;
  constructor() {
    super("system");
  }
}
assert.deepEqual(Supplying.fromJSON({ owner: "a" }), new Supplying());

@Json
export class Emitter extends EventEmitter {
  name!: string;
}
assert.deepEqual(Emitter.fromJSON({ name: "a" }).toJSON(), { name: "a" });

// A subclass without @Json would be read as its base.
export class Intern extends Person {}

@Json
export class Team {
  intern!: Intern;
}
assert.throws(() => Team.fromJSON({ intern: json }), /Intern.fromJSON gave Person, which is no Intern/);

export const id: number = manager.toJSON().id;
export const kind: "robot" = Robot.fromJSON({ id: 1 }).toJSON().kind;
export function misuse(): void {
  // @ts-expect-error -- the base skips it
  manager.toJSON().secret;
  // @ts-expect-error -- the base has no @Json
  new Supplying().toJSON().owner;
}
