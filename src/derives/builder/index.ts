import { defineDerive } from "../derive.js";
import { expandBuilder } from "./expand.js";
import { SYNTAX } from "./syntax.js";
import { expandVariants } from "./variants.js";

export const Builder = defineDerive({ ...SYNTAX, expand: expandBuilder, expandEnum: expandVariants });
