/** The plugin erases every decorator, so one that runs was in a file that the plugin did not expand. */
export function pluginMissing(decorator: string): never {
  throw new Error(
    `@${decorator} was reached at run time, so babel-plugin-derive did not expand it. ` +
      `Compile this file with Babel, and put "plugins": ["derive"] in the Babel config; or use your bundler's ` +
      `entry, such as babel-plugin-derive/vite, or "node --import babel-plugin-derive/register". ` +
      `If you import ${decorator} from a module that re-exports it, ` +
      `list that module in the plugin's "importSources" option.`,
  );
}
