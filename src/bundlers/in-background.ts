import { Worker } from "node:worker_threads";
import { ownFile } from "./files.js";
import type { BundlerOptions } from "./options.js";
import type { Outcome } from "./outcome.js";

/** Sees to the declarations of a single build on another core, while the bundler works. */
export function inBackground(options: BundlerOptions, root: string): Promise<Outcome> {
  const worker = new Worker(ownFile("worker.js"), { workerData: { options, root }, execArgv: [] });
  return new Promise((resolve) => {
    worker.once("message", resolve);
    worker.once("error", (error: Error) => resolve({ warnings: [], error: error.stack ?? error.message }));
  });
}
