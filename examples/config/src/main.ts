import { development, production } from "./environments.js";

for (const { host, port, tls, routes } of [development, production]) {
  console.log(`${host}:${port}, ${tls?.certificate ?? "no TLS"}`);
  for (const [prefix, { upstream, headers, timeoutMs }] of routes) {
    console.log(`  ${prefix}: ${timeoutMs} ms, ${upstream.healthCheck.describe()}`);
    for (const [name, value] of Object.entries(headers)) console.log(`    ${name}: ${value}`);
    for (const { url, weight } of upstream.backends) console.log(`    -> ${url.host} (weight ${weight})`);
  }
}
