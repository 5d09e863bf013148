import assert from "node:assert/strict";
import { ComponentFrom } from "babel-plugin-derive/decorators";
import { Point } from "./point.js";
import * as geo from "./point.js";

export class Animal {
  legs = 4;
}
export class Dog extends Animal {
  breed = "collie";
}

@ComponentFrom
export class Place {
  readonly name: string = "Oslo";
  height?: number;
  site = new URL("http://localhost/");
  centre = new Point();
  area: geo.Area = new geo.Area();
  pet = new Animal();
  dog = new Dog();
  tags = ["old"];
  #visits = new Map<string, number>([["Ann", 1]]);
}

const place = new Place();
const name: string = place.component(String);
const site: URL = place.component(URL);
const tags: string[] = place.component(Array);
const visits: Map<string, number> = place.component(Map);
// @ts-expect-error
const height: number = place.component(Number);
assert.deepEqual([name, site.href, tags, visits.get("Ann"), height], ["Oslo", "http://localhost/", ["old"], 1, undefined]);
assert.equal(place.component(Point) satisfies Point, place.centre);
assert.equal(place.component(geo.Area) satisfies geo.Area, place.area);
assert.equal(place.component(Dog).breed, "collie");
assert.equal(place.component(Animal), place.pet);
// @ts-expect-error
assert.throws(() => place.component(Date), { name: "TypeError", message: /Place.component\(\): no field has the type Date/ });
