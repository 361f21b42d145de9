import js from "@eslint/js";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

const NODE = { regex: `^(?:node:|(?:${builtinModules.join("|")})$)`, message: "This code also runs in a browser." };
const EDITOR = { regex: "^vscode", message: "This layer knows nothing of editors." };
const layers = (...names) => ({
  regex: `(?:^|/)(?:${names.join("|")})(?:/|$)`,
  message: "Imports point one way: see docs/architecture.md.",
});
const ONLY_PROTOCOL = { regex: "server/src/(?!protocol$)", message: "The client imports protocol.ts only." };

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: {
    "no-restricted-imports": ["error", { patterns }],
    "no-restricted-globals": [
      "error",
      ...(patterns.includes(NODE) ? ["process", "Buffer", "require", "__dirname", "fetch"] : []),
    ],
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
    },
  },
  forbid(["server/src/math/**"], [NODE, EDITOR, layers("notation", "features", "lsp", "cli", "client", "protocol")]),
  forbid(["server/src/notation/**"], [NODE, EDITOR, layers("features", "lsp", "cli", "client", "protocol")]),
  forbid(["server/src/features/**", "server/src/*.ts"], [NODE, EDITOR, layers("lsp", "cli", "client")]),
  forbid(["server/src/lsp/**"], [NODE, layers("cli", "client")], ["server/src/lsp/node.ts"]),
  forbid(["client/src/**"], [NODE, ONLY_PROTOCOL]),
);
