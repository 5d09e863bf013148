import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // Fixtures hold misuses, odd syntax and generated code on purpose.
  globalIgnores(["**/dist/", "coverage/", "**/*.derive.d.*", "__fixtures__/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["__tests__/**"], languageOptions: { globals: globals.jest } },
);
