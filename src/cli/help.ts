export const HELP = `Usage:
  babel-derive types [paths...]   Write the declarations of the generated members.
                                  Paths narrow which files of the project are served.
  babel-derive expand <file>      Print a file with its derives expanded, types kept.

Options of types:
  -p, --project <path>            The tsconfig file, or its folder. Default: the nearest tsconfig.json.
                                  May be repeated. Referenced projects are served too.
      --inline                    Write a marked region in each source, not a .derive.d.ts beside it.
      --check                     Write nothing; name each stale file and exit 1.
  -w, --watch                     Keep the declarations current until interrupted.

Options of both:
      --import-source <specifier> A module that re-exports the decorators, besides the plugin's
                                  importSources in your Babel config. May be repeated.
  -h, --help                      Print this text.
  -v, --version                   Print the version.

Exit codes: 0 success, 1 a file has errors or is stale, 2 the command could not run.`;
