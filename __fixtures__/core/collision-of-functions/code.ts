import { Builder } from "babel-plugin-derive/decorators";

const server = 1;

@Builder({ standalone: true })
class Server {}

@Builder({ standalone: "create" })
class Client {}

@Builder({ standalone: "create" })
class Proxy {}
