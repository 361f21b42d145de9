import { expect, test } from "vitest";
import { scl } from "../support/documents";
import { SCALE, start } from "./start";

const TRIAD = scl("5/4", "3/2", "2/1");

async function exporting(text, disk = {}, uri = SCALE) {
  const server = await start({
    initializationOptions: { hasRatioLensCommands: true },
    onRequest: (method, params) =>
      method === "ratioLens/readFile" && disk[params.uri] ? btoa(disk[params.uri]) : null,
  });
  await server.open(uri, text);
  return (...answers) => server.connection.sendRequest("ratioLens/exportTuning", { uri, line: 0, answers });
}

const hertz = ({ bytes }) => atob(bytes).split("\n").map(Number);

test("without a map it asks for the instrument, the key and the frequency", async () => {
  const answer = await exporting(TRIAD);
  const { choices } = (await answer()).question;
  expect(choices.find(({ label }) => label.includes("Serum")).value).toBe("tun");
  expect((await answer("frequencies")).question.initial).toBe("60");
  expect((await answer("frequencies", "69")).question.initial).toBe("440");
  expect((await answer("frequencies", "69", "0")).error).toMatch(/above zero/);
  expect(hertz(await answer("frequencies", "69", "432 Hz")).slice(69, 73)).toEqual([432, 540, 648, 864]);
});

test("a format's options are asked for, and reach the file", async () => {
  const answer = await exporting(TRIAD);
  expect((await answer("korg", "prologue", "60", "264")).name).toBe("a.prlgtuns");
  const dump = await answer("syx", "5", "2", "60", "264");
  expect([...Buffer.from(dump.bytes, "base64").subarray(0, 6)]).toEqual([0xf0, 0x7e, 2, 8, 1, 5]);
  // Three keys an octave: 264 Hz · 2^−5 is the lowest in range, and 396 Hz · 2^5 the highest.
  expect(dump.report).toContain("Clamped 95 keys (0–44 and 78–127)");
});

test("a paired map places the scale, and its error stops the export", async () => {
  const map = "0\n0\n127\n60\n60\n200\n0\n";
  const answer = await exporting(TRIAD, { "disk:/t.kbm": map }, "disk:/t.scl");
  expect(hertz(await answer("frequencies")).slice(60, 63)).toEqual([200, 250, 300]);
  const refused = await exporting(TRIAD, { "disk:/t.kbm": map.replace("200", "low") }, "disk:/t.scl");
  expect((await refused()).error).toMatch(/^t.kbm: line 6: /);
});

test("a scale's error comes before any question", async () => {
  const answer = await exporting(scl("3/0", "2/1"));
  expect((await answer()).error).toMatch(/^a.scl: line \d+: /);
});
