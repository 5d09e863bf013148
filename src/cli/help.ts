export const HELP = `Usage:
  babel-derive types [paths...]   Write the declarations of the generated members.
                                  Paths narrow which files of the project are served.
  babel-derive expand <file>      Print a file with its derives expanded, types kept.
  babel-derive expand <folder> --out-dir <dir>
                                  Mirror a folder with its derives expanded, for any compiler.

Options of types:
  -p, --project <path>            The tsconfig file, or its folder. Default: the nearest tsconfig.json.
                                  May be repeated. Referenced projects are served too.
      --inline                    Write a marked region in each source, not a .derive.d.ts beside it.
      --check                     Write nothing; name each stale file and exit 1.
      --fix                       Give a reader to each type that a @Json field names and that lacks one.
      --all-warnings              List every warning, however many there are of a kind.

Options of expand:
      --out-dir <dir>             Where the mirror goes. No file that it did not make is written over.
      --no-json-schema            Leave JSON Schema out, as "jsonSchema": false in the Babel config does.

Options of both:
  -w, --watch                     Keep the declarations, or the mirror, current until interrupted.
      --import-source <specifier> A module that re-exports the decorators, besides the plugin's
                                  importSources in your Babel config. May be repeated.
  -h, --help                      Print this text.
  -v, --version                   Print the version.

Exit codes: 0 success, 1 a file has errors or is stale, 2 the command could not run.`;
