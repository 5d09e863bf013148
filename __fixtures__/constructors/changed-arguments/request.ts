import { Builder, Clone, With } from "babel-plugin-derive/decorators";

export interface Options {
  headers: string[];
}

@Builder @With @Clone
export class Request {
  constructor(public options: Options) {}
}

@Builder @With @Clone
export class Queue {
  constructor(public jobs: string[]) {
    jobs.unshift("start");
  }
}

export function withMarker(list: string[]): string[] {
  list.push("marker");
  return list;
}

export const ROUND = { name: "round" };

export function known(shape: { name: string }): { name: string } {
  if (shape !== ROUND) throw new RangeError("Unknown shape");
  return shape;
}

export class Plain {}
