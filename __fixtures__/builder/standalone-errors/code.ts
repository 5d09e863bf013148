import { Builder } from "babel-plugin-derive/decorators";

@Builder({ standalone: true })
abstract class Base {}

register(@Builder({ standalone: true }) class Plugin {});

const taken = 1;
@Builder({ standalone: true })
class Taken {}
