import { Extract } from "babel-plugin-derive/decorators";

class Settings {
  @Extract({ env: true }) port = 80;
}
