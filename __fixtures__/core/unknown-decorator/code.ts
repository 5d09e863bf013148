import * as d from "babel-plugin-derive/decorators";
import { Bilder } from "babel-plugin-derive/decorators";

@Bilder
@d.Data
class Server {}
