import assert from "node:assert/strict";
import { Extract } from "babel-plugin-derive/decorators";
import { fromEnv } from "babel-plugin-derive/extract";
import { Plain, Remote } from "./bases.js";

export abstract class Authenticated {
  @Extract({ env: true }) token!: string;
}

@Extract
export class Listing extends Authenticated {
  @Extract({ env: true }) page = 1;
}

@Extract
export class Search extends Listing {
  @Extract({ env: true }) text!: string;
}

const env = fromEnv({ TOKEN: "t", PAGE: "2", TEXT: "tea" });
const search: Search = Search.extractSync(env);
assert.deepEqual([search.token, search.page, search.text], ["t", 2, "tea"]);
assert.throws(() => Search.extractSync(fromEnv({ TEXT: "tea" })), /TOKEN/);

@Extract
export class OnPlain extends Plain {
  @Extract({ env: true }) page = 1;
}
assert.deepEqual([OnPlain.extractSync(env).page, OnPlain.extractSync(env).kind], [2, "plain"]);

@Extract
export class OnRemote extends Remote {
  @Extract({ env: true }) page = 1;
}
assert.deepEqual({ ...OnRemote.extractSync(env) }, { token: "t", page: 2 });
assert.throws(() => OnRemote.extractSync(fromEnv({ PAGE: "x" })), /TOKEN[^]*PAGE/);
