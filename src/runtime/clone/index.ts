export { cloneByLayout, inheritCloning } from "./by-layout.js";
export { checkLater, cloneByMethod, cloneValue, enterClone, finishClone } from "./value.js";
