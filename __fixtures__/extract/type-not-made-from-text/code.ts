import { Extract } from "babel-plugin-derive/decorators";
import type { Level } from "./level.js";

@Extract
class Settings {
  @Extract({ env: true }) level!: Level;
  @Extract({ query: true }) id!: string | number;
  @Extract({ text: true }) lines!: string[];
  @Extract({ env: true }) limit = 1024 * 1024;
}
