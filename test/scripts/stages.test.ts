import { expect, test } from "vitest";
import { STAGES, runStages } from "../../scripts/stages";
import { linux, mac, windows } from "./systems";

const CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

async function outcomeOf(system, { asked = [], failing = "" } = {}) {
  const [ran, lines] = [[], []];
  const runnerOf = (stage) => async () => {
    ran.push(stage);
    if (stage === failing) throw new Error("It broke.");
  };
  const runners = Object.fromEntries(Object.keys(STAGES).map((stage) => [stage, runnerOf(stage)]));
  const fine = await runStages(asked, system, runners, (line) => lines.push(line));
  return { fine, ran: ran.join(" "), log: lines.join("\n") };
}

test.each([
  ["Linux", linux()],
  ["Linux on ARM with Chromium", linux(["/usr/bin/chromium"], {}, "arm64")],
  ["macOS with Chrome", mac([CHROME])],
])("%s runs every usual stage, and times each", async (_, system) => {
  const { log, ...rest } = await outcomeOf(system);
  expect(rest).toEqual({ fine: true, ran: "core suite web ui" });
  expect(log).toMatch(/== summary ==(?:\n\w+ passed in \d+\.\d s){4}$/);
});

test.each([
  ["Windows", windows(), "does not run on Windows"],
  ["macOS with no browser", mac(), "CHROME_PATH"],
  ["Linux on ARM with no browser", linux([], {}, "arm64"), "CHROME_PATH"],
])("%s still runs the editor suite, and names what it leaves out", async (_, system, reason) => {
  const { log, ...rest } = await outcomeOf(system);
  expect(rest).toEqual({ fine: true, ran: "core suite" });
  expect(log).toMatch(new RegExp(`web NOT RUN: .*${reason}.*\nui NOT RUN: .*${reason}`));
});

test("a stage that is asked for and cannot run is a failure", async () => {
  expect(await outcomeOf(windows(), { asked: ["old", "packages"] })).toMatchObject({ fine: false, ran: "packages" });
});

test("the stages after a failure still run", async () => {
  expect(await outcomeOf(linux(), { failing: "core" })).toEqual({
    fine: false,
    ran: "core suite web ui",
    log: expect.stringContaining("It broke.\ncore FAILED after"),
  });
});

test("an unknown stage is refused", async () => {
  await expect(outcomeOf(linux(), { asked: ["core", "toString"] })).rejects.toThrow('no stage "toString"');
});
