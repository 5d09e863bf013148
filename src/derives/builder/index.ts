import { defineDerive } from "../derive.js";
import { expandBuilder } from "./expand.js";
import { OPTIONS } from "./options.js";
import { expandVariants } from "./variants/index.js";

export const Builder = defineDerive({ ...OPTIONS, expand: expandBuilder, expandEnum: expandVariants });
