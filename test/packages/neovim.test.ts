import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI, folderWith, projectText } from "../support/cli";
import { scl } from "../support/documents";

test("the manual's Neovim set-up gives diagnostics, a hover and a fix", ({ skip }) => {
  skip(process.platform === "win32", "the command is a link to a script here, which Windows cannot start");
  const [, setup] = /```lua\n([^]*?)```/.exec(projectText("docs/editors.md"));
  const cwd = folderWith({ "init.lua": setup, "a.scl": scl("386.31371 E", "3/0") }, onTestFinished);
  symlinkSync(CLI, join(cwd, "ratio-lens"));
  const env = { PATH: cwd + delimiter + process.env.PATH, HOME: cwd };
  execFileSync(
    "nvim",
    ["--headless", "-n", "-u", "init.lua", "a.scl", "-c", `luafile ${join(__dirname, "neovim.lua")}`],
    { cwd, env, timeout: 60_000, stdio: "pipe" },
  );
  expect(JSON.parse(readFileSync(join(cwd, "seen.json"), "utf8"))).toEqual({
    codes: ["exact-ratio", "zero-denominator"],
    hover: expect.stringContaining("this is 5/4"),
  });
  expect(readFileSync(join(cwd, "a.scl"), "utf8")).toBe(scl("5/4 E", "3/0"));
});
