import { AllArgsConstructor, Getter, New } from "babel-plugin-derive/decorators";

@Getter
class Server {
  id = 0;
  _id = 0;
}

@New({ rename: "create" })
@AllArgsConstructor({ rename: "create" })
class Client {}
