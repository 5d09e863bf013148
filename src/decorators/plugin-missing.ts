interface Host {
  Bun?: unknown;
  Deno?: unknown;
  process?: {
    env?: Record<string, string | undefined>;
    getBuiltinModule?(name: "fs"): { existsSync(path: string): boolean };
  };
}

/** What to do in the host that this runs in, if that can be told. */
function adviceForHost(): string {
  const { Bun, Deno, process } = globalThis as Host;
  const { stack = "" } = new Error();
  if (Deno) return 'For Deno, run "babel-derive expand src --out-dir expanded", and give it that folder.';
  if (Bun) return 'In Bun, put preload = ["babel-plugin-derive/register"] in bunfig.toml, also under [test].';
  if (process?.env?.VITEST || /\/node_modules\/\.vite\/|\/@fs\//.test(stack))
    return "In Vite and Vitest, list derive() from babel-plugin-derive/vite among the plugins.";
  if (process?.env?.JEST_WORKER_ID)
    return 'In Jest, set the transform to ["babel-plugin-derive/jest", { transformer: "ts-jest" }], or to the same with "@swc/jest".';
  if (process?.getBuiltinModule?.("fs").existsSync("nest-cli.json"))
    return 'In NestJS, set "builder": "rspack" in nest-cli.json, and add derive() from babel-plugin-derive/rspack to the plugins in rspack.config.js. Before NestJS 12, take webpack alike.';
  if (stack.includes("__webpack_require__"))
    return "In webpack or Rspack, list derive() from babel-plugin-derive/webpack or babel-plugin-derive/rspack among the plugins.";
  return "";
}

/** The plugin erases every decorator, so one that runs was in a file that the plugin did not expand. */
export function pluginMissing(name: string): never {
  const advice = adviceForHost();
  const [imported, method] = name.split(".");
  throw new Error(
    `${method ? `${name}()` : `@${name}`} was reached at run time, so babel-plugin-derive did not expand it. ` +
      (advice ? `${advice} With Babel, ` : "Compile this file with Babel, and ") +
      `put "plugins": ["derive"] in the Babel config` +
      (advice
        ? ". "
        : `; or use your bundler's entry, such as babel-plugin-derive/vite, or "node --import babel-plugin-derive/register". ` +
          `For tsc or SWC, run "babel-derive expand src --out-dir expanded" first. `) +
      `If you import ${imported} from a module that re-exports it, ` +
      `list that module in the plugin's "importSources" option.`,
  );
}
