// Building and copying from the table of a class's fields. Classes of earlier releases import these, and a base from
// the first has no steps. A new class comes here only for one of the reasons in `construction/reasons.ts`.
export { buildByLayout, toBuilderByLayout } from "./build.js";
export { cloneByLayout } from "./clone.js";
export { copyByLayout, needsLayout } from "./copy.js";
