import { listFiles, PackageManager } from "@vscode/vsce";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { run as runCommand } from "../../scripts/shell";
import { VSIX_PATH } from "../../scripts/vsix";
import { bin, contributes, icon } from "../../package.json";
import { ROOT, folderWith } from "../support/cli";
import { startServer } from "../support/lsp-client";

const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package|lifecycle)/.test(name)),
);
const run = (cwd, command, ...args) => runCommand(command, args, { cwd, env, stdio: "pipe" });

const PROGRAM = `import { nearby, parseScale, type Fraction } from "ratio-lens";
const [pitch] = parseScale("x\\n1\\n386.3\\n").pitches;
const ratio: Fraction | undefined = nearby(pitch!.interval).ratios[0];
// @ts-expect-error Real types refuse this, where \`any\` would not.
const wrong: string = pitch!.interval.cents;
console.log(String(ratio), wrong);
`;

function pack(folder) {
  run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

test.each([
  ["the tarball", pack],
  ["a git address", () => `git+${pathToFileURL(ROOT).href}`],
])("%s gives a command, a server and a typed library", async (_, source) => {
  const folder = folderWith({ "package.json": "{}", "esm.mts": PROGRAM, "cjs.cts": PROGRAM }, onTestFinished);
  run(folder, "npm", "install", source(folder));
  const command = join(folder, "node_modules/.bin", process.platform === "win32" ? "ratio-lens.cmd" : "ratio-lens");
  expect(run(folder, command, "calc", "3/2")).toContain("701.955");

  const server = await startServer({
    args: [join(folder, "node_modules/ratio-lens", bin["ratio-lens"]), "lsp", "--stdio"],
  });
  onTestFinished(server.stop);
  expect(server.capabilities.hoverProvider).toBe(true);

  run(
    folder,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "node16",
    "--target",
    "es2022",
    "esm.mts",
    "cjs.cts",
  );
  for (const program of ["esm.mjs", "cjs.cjs"]) expect(run(folder, process.execPath, program)).toBe("5/4 386.3\n");
});

test("the .vsix is under 1.5 MB, with its icon and walkthrough, and no source", async () => {
  const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
  expect(statSync(VSIX_PATH).size).toBeLessThan(1_500_000);
  expect(files).toEqual(
    expect.arrayContaining([icon, ...contributes.walkthroughs[0].steps.map(({ media }) => media.image)]),
  );
  expect(files.filter((file) => /\.(?:ts|map)$|node_modules|cli\.js|library\.js/.test(file))).toEqual([]);
});
