import { join } from "node:path";
import { runInAnyEditor, runInCodeServer } from "./editor/suite";
import { main, projectRoot, run } from "./shell";
import { runStages, type Stage } from "./stages";
import { THIS_SYSTEM } from "./system";

const RUNNERS: Record<Stage, () => unknown> = {
  core: () => vitest("core"),
  suite: runInAnyEditor,
  web: () => runInCodeServer("web"),
  ui: () => vitest("editor"),
  old: () => runInCodeServer("old"),
  packages: () => vitest("packages"),
};

main(async () => {
  const allIsWell = await runStages(process.argv.slice(2), THIS_SYSTEM, RUNNERS, console.log);
  // A stage that failed half way may have left an editor running, which only our exit stops.
  if (!allIsWell) process.exit(1);
});

function vitest(project: string): void {
  run(process.execPath, [join(projectRoot, "node_modules/vitest/vitest.mjs"), "run", "--project", project]);
}
