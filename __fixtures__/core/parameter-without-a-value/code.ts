import { New } from "babel-plugin-derive/decorators";

@New
class Unmatched {
  constructor(connection: string, { retries }: Options) {}
}

@New({ fields: { id: { skip: true } } })
class Skipped {
  constructor(readonly id: number) {}
}

@New({ fields: { id: { compute: () => 1 } } })
class Computed {
  constructor(readonly id: number) {}
}
