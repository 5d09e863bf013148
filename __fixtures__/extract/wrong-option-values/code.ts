import { Extract } from "babel-plugin-derive/decorators";

@Extract
class Input {
  @Extract({ path: -1 }) a!: string;
  @Extract({ query: { every: true } }) b!: string;
  @Extract({ header: "Request Id" }) c!: string;
  @Extract({ env: "" }) d!: string;
  @Extract({ database: `select ${column}` }) e!: string;
  @Extract({ env: true, schema: "email" }) f!: string;
  @Extract({ env: true, params: () => [] }) g!: string;
  @Extract({ nested: "Paging" }) h!: string;
  @Extract({ body: true }) i!: string;
}
