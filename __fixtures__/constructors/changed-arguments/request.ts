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
