import { Getter, Skip } from "babel-plugin-derive/decorators";

@Getter
@Getter({ copy: true })
class Server {
  @Skip @Skip cache = 0;
}
