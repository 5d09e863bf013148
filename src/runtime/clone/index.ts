export { cloneByLayout, inheritCloning } from "./by-layout.js";
export {
  checkLater,
  enterClone,
  finishClone,
  noteClone,
  replaceClone,
  settleClone,
  startClone,
} from "./seen.js";
export { cloneByMethod, cloneValue } from "./value.js";
