export { cloneState, inheritCloning } from "./inherit.js";
export {
  checkLater,
  enterClone,
  meddled,
  noteClone,
  noteStored,
  replaceClone,
  settleClone,
  startClone,
} from "./seen.js";
export { cloneByMethod, cloneValue, finishClone } from "./value.js";
