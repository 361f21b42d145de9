import { obstacleToCodeServer } from "./editor/programs";
import { messageOf } from "./shell";
import type { System } from "./system";

export const STAGES = {
  core: "the mathematics, the features, the server, the command and the manual",
  suite: "the editor suite, inside VS Code",
  web: "the editor suite, with the extension in a web worker",
  ui: "the packaged extension, by mouse and keyboard",
  old: "the editor suite, on the oldest VS Code",
  packages: "the tarball, a git install, the .vsix and Neovim",
};

export type Stage = keyof typeof STAGES;

/** Runs the stages that are asked for, or the usual ones, past any failure. Gives whether all is well. */
export async function runStages(
  asked: string[],
  system: System,
  runners: Record<Stage, () => unknown>,
  log: (line: string) => void,
): Promise<boolean> {
  const stages = asked.length > 0 ? asked.map(stageNamed) : USUAL;
  const outcomes: Outcome[] = [];
  for (const stage of stages) {
    log(`\n== ${stage}: ${STAGES[stage]} ==`);
    const obstacle = NEED_CODE_SERVER.includes(stage) ? obstacleToCodeServer(system) : undefined;
    // To leave out a stage that was asked for by name is to fail.
    const { fine, text } = obstacle
      ? { fine: asked.length === 0, text: `NOT RUN: ${obstacle}` }
      : await attempt(runners[stage], log);
    outcomes.push({ fine, text: `${stage} ${text}` });
    log(`${stage} ${text}`);
  }
  if (stages.length > 1) log(["\n== summary ==", ...outcomes.map(({ text }) => text)].join("\n"));
  return outcomes.every(({ fine }) => fine);
}

interface Outcome {
  fine: boolean;
  text: string;
}

/** The others need a C++ compiler or Neovim, which .ci/run provides. */
const USUAL: Stage[] = ["core", "suite", "web", "ui"];

/** `suite` is not among them: it is always tried, and fails where it finds no editor. */
const NEED_CODE_SERVER: Stage[] = ["web", "ui", "old"];

function stageNamed(name: string): Stage {
  if (Object.hasOwn(STAGES, name)) return name as Stage;
  throw new Error(`There is no stage "${name}". Choose from ${Object.keys(STAGES).join(", ")}.`);
}

async function attempt(runner: () => unknown, log: (line: string) => void): Promise<Outcome> {
  const start = performance.now();
  const elapsed = (): string => `${((performance.now() - start) / 1000).toFixed(1)} s`;
  try {
    await runner();
    return { fine: true, text: `passed in ${elapsed()}` };
  } catch (error) {
    log(messageOf(error));
    return { fine: false, text: `FAILED after ${elapsed()}` };
  }
}
