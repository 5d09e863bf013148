import { Fields, Getter, New, Setter, ToString, With } from "babel-plugin-derive/decorators";

@Getter(options)
@Setter({}, {})
@With({ ...shared, [key]: true })
@New({ rename: NAME })
@Fields({ only: names, fields: others })
@ToString({ debug: false, debug: false })
class Server {
  host = "";
}
