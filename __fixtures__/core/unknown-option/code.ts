import { Builder } from "babel-plugin-derive/decorators";

@Builder({ patern: "owned" })
export class Server {}
