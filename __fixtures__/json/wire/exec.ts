import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Entity } from "./base.js";

@Json({ renameAll: "snake_case", unknownKeys: "refuse" })
export class User {
  firstName!: string;
  @Json({ writeOnly: true }) password!: string;
  @Json({ readOnly: true }) createdAt = new Date(0);
  @Json({ readOnly: true }) role?: "admin";

  @Json get shownName(): string {
    return this.firstName.toUpperCase();
  }
  @Json({ rename: "since" }) get joined(): Date {
    return this.createdAt;
  }
  @Json({ codec: { from: String, to: (letters: string[]): number => letters.length } }) get letters(): string[] {
    return [...this.firstName];
  }
  @Json get nickname(): string | undefined {
    return undefined;
  }
}

const day = "1970-01-01T00:00:00.000Z";
const given = { first_name: "Ann", password: "secret" };
const user = User.fromJSON(given);
const written = user.toJSON();
assert.equal(user.password, "secret");
assert.deepEqual({ ...written }, { first_name: "Ann", created_at: day, shown_name: "ANN", since: day, letters: 3 });
assert.deepEqual([written.shown_name, written.since, written.letters] satisfies [string, string, number], ["ANN", day, 3]);
// @ts-expect-error: it is never written
assert.equal(written.password, undefined);

// What is only written may come back, whatever it holds, and changes nothing.
assert.deepEqual(User.fromJSON({ ...given, created_at: 1, role: "admin", shown_name: [], since: null }), user);
assert.throws(() => User.fromJSON(written), { issues: [{ path: ["password"], message: "Required: expected a string." }] });

type Input = NonNullable<(typeof User)["~standard"]["types"]>["input"];
given satisfies Input;
// @ts-expect-error: the password is required on the way in
({ first_name: "Ann" }) satisfies Input;

// All of it holds in a subclass in another file.
@Json
export class Post extends Entity {
  title?: string;
  parent?: string | null;
}
const post = Post.fromJSON({ id: 7, token: "t", isSaved: true, parent: null });
assert.deepEqual([post.id, post.token, post.parent], [0, "t", null]);
assert.deepEqual(post.toJSON(), { id: 0, isSaved: false, parent: null });
assert.throws(() => Post.fromJSON({ note: null, title: null }), {
  issues: [
    { path: ["note"], message: "Expected a string." },
    { path: ["title"], message: "Expected a string." },
  ],
});

// Declared again, a field must say which way it goes.
@Json
export class Leaky extends Entity {
  @Json({ alias: ["key"] }) override token = "";
}
assert.throws(() => new Leaky().toJSON(), /declares "token" again, without the options of its base class/);

@Json
export class Open extends Entity {
  @Json({ writeOnly: false }) override token = "t";
}
assert.equal(new Open().toJSON().token, "t");

// What a subclass keeps out of the input does not come in through its base.
@Json
export class Closed extends Entity {
  @Json({ skip: true }) override token = "t";
  @Json({ readOnly: true }) override note? = "n";
}
const closed = Closed.fromJSON({ token: { any: 1 }, note: 2 });
assert.deepEqual([closed.token, closed.note], ["t", "n"]);

@Json({ nulls: "absent" })
export class Draft extends Entity {
  title?: string;
}
assert.equal(Draft.fromJSON({ title: null }).title, undefined);

@Json({ nulls: "refuse" })
export class Nested {
  inner?: { tags?: (string | undefined)[] };
}
assert.throws(() => Nested.fromJSON({ inner: { tags: null } }), /inner.tags: Expected an array/);

// A written `toJSON` gets its key, as from `JSON.stringify`.
export class Keyed {
  static fromJSON(): Keyed {
    return new Keyed();
  }
  toJSON(key?: string): string | undefined {
    return key;
  }
}

@Json({ renameAll: "snake_case" })
export class Holder {
  oneOf = new Keyed();
  list: Keyed[] = [new Keyed()];
  byName: Record<string, Keyed> = { a: new Keyed() };
}
assert.deepEqual(new Holder().toJSON(), { one_of: "one_of", list: ["0"], by_name: { a: "a" } });

@Json
export class Link {
  constructor(readonly next?: Link) {}
}
const chain = (length: number): Link => Array.from({ length: length - 1 }).reduce<Link>((next) => new Link(next), new Link());
assert.ok(Link.tryFromJSON(chain(500).toJSON()).ok);
assert.throws(() => chain(50_000).toJSON(), { name: "TypeError", message: /Link\.next/ });
