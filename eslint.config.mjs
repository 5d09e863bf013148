import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The input of an error fixture need not parse.
  globalIgnores(["**/dist/", "coverage/", "**/*.derive.d.*", "__fixtures__/**/code.js"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["__tests__/**", "__fixtures__/**"], languageOptions: { globals: globals.jest } },
  {
    // Fixtures hold misuses, unused declarations and generated code on purpose.
    files: ["__fixtures__/**"],
    languageOptions: { parser: tseslint.parser },
    plugins: { "@typescript-eslint": tseslint.plugin },
    rules: {
      "no-dupe-keys": "off",
      "no-shadow-restricted-names": "off",
      "no-undef": "off",
      "no-unexpected-multiline": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "no-useless-assignment": "off",
      "@typescript-eslint/no-namespace": "off",
      "no-unused-vars": "off",
      "no-unused-private-class-members": "off",
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": false }],
    },
  },
);
