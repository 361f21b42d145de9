import { join } from "node:path";
import { canRunDesktop, runEditorSuite } from "./editor/suite";
import { main, projectRoot, run } from "./shell";

function vitest(project: string): void {
  run(process.execPath, [join(projectRoot, "node_modules/vitest/vitest.mjs"), "run", "--project", project]);
}

const STAGES: Record<string, () => void | Promise<void>> = {
  core: () => vitest("core"),
  async suite() {
    const onDesktop = await canRunDesktop();
    if (!onDesktop) console.log("VS Code cannot be shown or downloaded here, so the suite runs in code-server.");
    await runEditorSuite(onDesktop ? "desktop" : "current");
  },
  web: () => runEditorSuite("web"),
  ui: () => vitest("editor"),
  old: () => runEditorSuite("old"),
  packages: () => vitest("packages"),
};

/** The others need a C++ compiler or Neovim, which .ci/run provides. */
const USUAL = ["core", "suite", "web", "ui"];

main(async () => {
  const asked = process.argv.slice(2);
  for (const name of asked.length > 0 ? asked : USUAL) {
    const stage = STAGES[name];
    if (!stage) throw new Error(`There is no stage "${name}". Choose from ${Object.keys(STAGES).join(", ")}.`);
    console.log(`\n== ${name} ==`);
    await stage();
  }
});
