import * as d from "babel-plugin-derive/decorators";
import { Builder, Getter } from "babel-plugin-derive/decorators";

const alias = Builder;
Getter(class {});
console.log(d);
export { Getter };
