import { Builder, With } from "babel-plugin-derive/decorators";

@Builder @With
export class Paint {
  constructor(readonly colour: string) {}
}

export interface ShapeProps {
  id: number;
  kind: string;
  layer?: number;
}

@Builder @With
export class Shape {
  id: number;
  kind: string;
  #layer: number;
  constructor({ id, kind, layer = 1 }: ShapeProps) {
    if (id < 0) throw new RangeError("id is negative");
    this.id = id;
    this.kind = kind;
    this.#layer = layer;
  }
  depth(): number {
    return this.#layer;
  }
}

@Builder @With
export class Size {
  constructor(readonly width: number, readonly height: number) {}
}

export class Doubled extends Size {
  constructor(side: number) {
    super(side * 2, side * 2);
  }
}
