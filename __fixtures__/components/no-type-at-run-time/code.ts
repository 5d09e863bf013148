import { ComponentModel } from "babel-plugin-derive/decorators";
import type { Engine } from "./engine.js";

interface Logger {}

@ComponentModel
class Car<T> {
  logger!: Logger;
  engine!: Engine;
  id!: string | number;
  load!: T;
  owner = findOwner();
}
