import { Fields, Getter, New, Setter } from "babel-plugin-derive/decorators";

@Getter({ template: "fetch", copy: "yes" })
@New({ rename: "" })
@Fields({ only: [1], fields: { host: true } })
@Setter({ into: "trim" })
class Server {
  host = "";
}
