import { NoArgsConstructor } from "babel-plugin-derive/decorators";

@NoArgsConstructor
class Hen {
  egg!: Egg;
}

@NoArgsConstructor
class Egg {
  hen!: Hen;
  code!: `egg-${string}`;
}
