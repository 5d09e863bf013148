import { Json } from "babel-plugin-derive/decorators";

export const made: string[] = [];

@Json
export class Photo {
  url!: string;
  constructor() {
    made.push(new.target.name);
  }
}

@Json
export class Dive extends Photo {
  depth!: number;
}

export enum Kind {
  Car = "car",
  Train = "train",
  Bike = "bike",
}

@Json
export class Car {
  readonly type = Kind.Car;
  seats!: number;
}

export interface Bike {
  type: Kind.Bike;
  bought: Date;
}
export const Bike = Json.of<Bike>();

export interface Draft {
  id: number;
}
export const Draft = Json.of<Draft>();

export class Loose {
  static fromJSON(): Loose {
    return new Loose();
  }
  toJSON(): string {
    return "loose";
  }
}
