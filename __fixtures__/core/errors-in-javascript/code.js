import { Builder, NoArgsConstructor } from "babel-plugin-derive/decorators";

@Builder({ patern: "owned" })
class Server {
  constructor(hostName) {
    this.host = hostName.trim();
  }
}

@NoArgsConstructor
class Client {
  server;
}
