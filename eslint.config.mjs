import js from "@eslint/js";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";
import { layers } from "./lint/layers.mjs";
import { noCircles } from "./lint/no-circles.mjs";

const NODE = { regex: `^(?:node:|(?:${builtinModules.join("|")})$)`, message: "This code also runs in a browser." };
const EDITOR = { regex: "^vscode", message: "This layer knows nothing of editors." };

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: {
    "no-restricted-imports": ["error", { patterns }],
    "no-restricted-globals": ["error", "process", "Buffer", "require", "__dirname", "fetch"],
  },
});

export default typescript.config(
  { ignores: ["dist", "out", ".vscode-test"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["**/*.{mjs,cjs}"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["{client,server}/src/**/*.{ts,tsx}", "scripts/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: ":function Literal[regex]",
          message: "Give the pattern a name and an example, outside the function.",
        },
      ],
    },
  },
  {
    files: ["{client,server}/src/**/*.{ts,tsx}"],
    plugins: { structure: { rules: { layers, "no-circles": noCircles } } },
    rules: { "structure/layers": "error", "structure/no-circles": "error" },
  },
  forbid(["server/src/**"], [NODE, EDITOR], ["server/src/{lsp,cli}/**"]),
  forbid(["server/src/lsp/**", "client/src/**"], [NODE], ["server/src/lsp/node.ts"]),
);
