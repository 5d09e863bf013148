import { Extract } from "babel-plugin-derive/decorators";

@Extract
class Settings {
  @Extract({ env: true }) port = DEFAULT_PORT;
}
