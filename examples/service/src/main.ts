import type { AddressInfo } from "node:net";
import { ExtractError, fromEnv } from "babel-plugin-derive/extract";
import { fromConfigFile } from "babel-plugin-derive/extract/node";
import { createService } from "./server";
import { Settings } from "./settings";

function readSettings(): Settings {
  try {
    return Settings.extractSync(fromEnv(), fromConfigFile("settings.toml"));
  } catch (error) {
    if (!(error instanceof ExtractError)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}

const settings = readSettings();
const server = createService(settings).listen(settings.port, settings.host, () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Listening on http://${settings.host}:${port} with ${settings}`);
});
