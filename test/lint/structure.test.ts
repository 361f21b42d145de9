import { Linter } from "eslint";
import { join } from "node:path";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { layers } from "../../lint/layers.mjs";
import { noCircles } from "../../lint/no-circles.mjs";
import { ROOT } from "../support/cli";

function breaches(rule, file, code) {
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { structure: { rules: { rule } } },
    rules: { "structure/rule": "error" },
  };
  return new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, file)).map(({ messageId }) => messageId);
}

test.each([
  ["server/src/math/a.ts", "../theory/names", ["upward"]],
  ["server/src/notation/a.ts", "../synths/targets", ["upward"]],
  ["server/src/model/a.ts", "../features/hover", ["upward"]],
  ["server/src/lsp/a.ts", "../cli/output", ["upward"]],
  ["server/src/model/a.ts", "../math/fraction", []],
  ["server/src/features/hover/a.ts", "../calculator/value", ["inside"]],
  ["server/src/lsp/a.ts", "../features/hover/site", ["inside"]],
  ["server/src/features/hover/a.ts", "../calculator", []],
  ["server/src/features/calculator/functions/a.ts", "../value", []],
  ["server/src/features/a.ts", "../math/fraction", ["unplaced"]],
  ["client/src/a.ts", "../../server/src/math/fraction", ["onlyProtocol"]],
  ["client/src/a.ts", "../../server/src/protocol", []],
])("%s importing %s", (file, path, expected) => {
  expect(breaches(layers, file, `import type { A } from "${path}";`)).toEqual(expected);
});

test.each([
  ['import type { Interval } from "./interval";', ["circle"]],
  ['export * from "../model/site";', ["circle"]],
  ['void import("./interval");', ["circle"]],
  ['import { grouped } from "./errors";', []],
])("in fraction.ts, %s", (code, expected) => {
  expect(breaches(noCircles, "server/src/math/fraction.ts", code)).toEqual(expected);
});
