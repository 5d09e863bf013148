import { Getter } from "babel-plugin-derive/decorators";

class Server {
  @Getter static count = 0;
  @Getter public [key] = 0;
  @Getter onClose = () => {};
  @Getter get port() {
    return 0;
  }
  @Getter start() {}
  constructor(@Getter host: string) {}
}
