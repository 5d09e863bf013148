import type { Builder } from "babel-plugin-derive/decorators";
import { type Getter } from "babel-plugin-derive/decorators";

@Builder
@Getter
class Server {}
