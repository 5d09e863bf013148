import { FromComponents } from "babel-plugin-derive/decorators";

@FromComponents
class Account {
  id = 1;
  #id = 2;
}
