// The thread that `in-background.ts` starts.
import { parentPort, workerData } from "node:worker_threads";
import { Declarations } from "../declarations.js";

void new Declarations(workerData.options)
  .beforeBuild({ root: workerData.root, isWatching: false, log: console.warn })
  .then((outcome) => parentPort!.postMessage(outcome));
