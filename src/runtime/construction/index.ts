export { rebound, undecoratedSubclass } from "./tmp.js";
