import { Builder, NoArgsConstructor } from "babel-plugin-derive/decorators";

@Builder({ patern: "owned" })
class Server {
  constructor(hostName) {
    this.host = hostName;
  }
}

@NoArgsConstructor
class Client {
  server;
}
