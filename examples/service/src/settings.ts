import { Extract, ToString } from "babel-plugin-derive/decorators";

@Extract
@ToString
export class Settings {
  @Extract({ env: true, config: "shop.name" }) shopName!: string;
  @Extract({ env: true, config: "http.host" }) host = "127.0.0.1";
  @Extract({ env: true, config: "http.port" }) port = 3000;
  @Extract({ env: true, config: "http.body_limit" }) bodyLimit = 65_536;
  @Extract({ env: true }) @ToString({ redact: true }) apiKey!: string;
}
