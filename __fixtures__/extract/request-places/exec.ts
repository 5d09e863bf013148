import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { ExtractError, fromRequest } from "babel-plugin-derive/extract";

@Extract
export class Listing {
  @Extract({ path: true }) userId!: number;
  @Extract({ path: "shop" }) shopName!: string;
  @Extract({ path: 0 }) first!: string;
  @Extract({ query: true }) page = 1;
  @Extract({ query: "tag" }) tags: string[] = [];
  @Extract({ query: { all: true } }) query!: Record<string, string | string[]>;
  @Extract({ header: true }) userAgent!: string;
  @Extract({ header: "Authorization" }) token!: string;
  @Extract({ cookie: true }) sessionId?: string;
  @Extract({ cookie: "theme" }) colours = "light";
}

const headers = { "user-agent": "curl", authorization: "s3cret", cookie: "sessionId=abc; theme=dark" };
const source = fromRequest(new Request("http://localhost/7/north?tag=a&tag=b&x=1", { headers }), {
  params: { userId: "7", shop: "north" },
});

const listing: Listing = Listing.extractSync(source);
assert.ok(listing instanceof Listing);
assert.deepEqual(JSON.parse(JSON.stringify(listing)), {
  userId: 7,
  shopName: "north",
  first: "7",
  page: 1,
  tags: ["a", "b"],
  query: { tag: ["a", "b"], x: "1" },
  userAgent: "curl",
  token: "s3cret",
  sessionId: "abc",
  colours: "dark",
});

// @ts-expect-error
() => Listing.extract(new Request("http://localhost/"));

const bad = fromRequest(new Request("http://localhost/x/north?page=12abc"), { params: { userId: "x", shop: "north" } });
export const done = assert.rejects(Listing.extract(bad) satisfies Promise<Listing>, (error) => {
  assert.ok(error instanceof ExtractError);
  assert.equal(error.status, 400);
  assert.deepEqual(
    error.issues.map(({ field, source }) => `${source} ${field}`),
    ["path userId", "query page", "header userAgent", "header token"],
  );
  return true;
});
