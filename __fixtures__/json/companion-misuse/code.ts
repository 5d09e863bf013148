import { Json } from "babel-plugin-derive/decorators";
import type { Base } from "./base.js";

interface Point { x: number; y: number; onMove(): void }
interface Child extends Base { own: string }
const options = {};

export const Untyped = Json.of();
export const Point = Json.of<Point>();
export const Indirect = Json.of<string>(options);
export const Tagged = Json.of<string>({ tag: "kind", rename: "a" });
export const Child = Json.of<Child>({ fields: { inherited: { rename: "a" }, own: { skip: true } } });
export const Twice = Json.of<{ a: 1; b: 2; c: Date }>({ fields: { a: { rename: "b" }, c: { zero: true } } });
export const Renamed = Json.of<Base>({ renameAll: "snake" });
export const of = Json.of;
