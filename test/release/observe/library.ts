import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../support/cli";

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Node16,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipDefaultLibCheck: true,
};

/** Installs a copy of the package in the folder, and compiles and runs the program there, as a user would. */
export function observeLibrary(source, folder) {
  const installed = join(folder, "node_modules/ratio-lens");
  cpSync(join(ROOT, "dist"), join(installed, "dist"), { recursive: true, filter: (path) => !path.endsWith(".map") });
  cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  const path = join(folder, "program.mts");
  writeFileSync(path, source);

  const program = ts.createProgram([path], OPTIONS);
  const errors = ts.getPreEmitDiagnostics(program).map(describe);
  program.emit();
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const run = node("program.mjs");
  const required = node("--print", "Object.keys(require('ratio-lens')).join()");
  return {
    "library program": [
      `compiler errors: ${errors.join("; ") || "none"}`,
      `failure: ${run.status === 0 ? "none" : (/^\w*Error.*/m.exec(run.stderr)?.[0] ?? run.stderr)}`,
    ],
    "library exports": required.stdout.match(/\w+/g) ?? [],
    ...declarations(program, path),
  };
}

function describe({ file, start, messageText }) {
  const line = file ? `line ${file.getLineAndCharacterOfPosition(start).line + 1}, ` : "";
  return line + ts.flattenDiagnosticMessageText(messageText, " ");
}

/** The names of the exported types, and of their public members. */
function declarations(program, path) {
  const checker = program.getTypeChecker();
  const { moduleSpecifier } = program.getSourceFile(path).statements.find(ts.isImportDeclaration);
  const library = checker.getSymbolAtLocation(moduleSpecifier);
  const isOursAndPublic = ({ valueDeclaration: node }) =>
    node &&
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const membersOf = (type) => type.getProperties().filter(isOursAndPublic);
  const facts = {};
  for (const exported of library ? checker.getExportsOfModule(library) : []) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const statics = symbol.flags & ts.SymbolFlags.Class ? membersOf(checker.getTypeOfSymbol(symbol)) : [];
    facts[`type ${exported.name}`] = [
      ...statics.map(({ name }) => `static ${name}`),
      ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name),
    ];
  }
  return facts;
}
