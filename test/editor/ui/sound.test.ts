import { buildSync } from "esbuild";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../../../scripts/editor/browser";
import { ROOT } from "../../support/cli";
import { centsOf } from "../../support/documents";

const RATE = 48_000;
let page;

beforeAll(async () => {
  const browser = await launchBrowser();
  page = await browser.newPage();
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, "client/src/view/synth.ts")],
    bundle: true,
    globalName: "sound",
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  return () => browser.close();
});

/** Two seconds of these notes, sounding from 0.1 s and released at `until`. */
function render(frequencies, until = 1.4) {
  return page.evaluate(
    async ([frequencies, until, rate]) => {
      const context = new OfflineAudioContext(1, 2 * rate, rate);
      const synth = new window.sound.Synth(context);
      for (const voice of frequencies.map((hz) => synth.start(hz, 0.1))) voice?.release(until);
      return [...(await context.startRendering()).getChannelData(0)];
    },
    [frequencies, until, RATE],
  );
}

/** From the times at which the steady part rises through zero, once a cycle. */
function frequencyOf(samples) {
  const crossings = [];
  for (let i = 0.3 * RATE; i < 1.3 * RATE; i++) {
    if (samples[i] <= 0 && samples[i + 1] > 0) crossings.push(i + samples[i] / (samples[i] - samples[i + 1]));
  }
  return (RATE * (crossings.length - 1)) / (crossings.at(-1) - crossings[0]);
}

const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const largestJump = (samples) => peak(samples.slice(1).map((sample, index) => sample - samples[index]));

test.each([55, 261.6256, 261.6256 * 1.5, 261.6256 * 2 ** (7 / 12), 3520.7])(
  "%d Hz is right to 0.1 cent",
  async (hz) => {
    expect(Math.abs(centsOf(frequencyOf(await render([hz])) / hz))).toBeLessThan(0.1);
  },
);

test("a note starts and ends without a click, even when it is cut short", async () => {
  const steady = largestJump((await render([110])).slice(0.5 * RATE, RATE));
  for (const until of [1.4, 0.103]) {
    const samples = await render([110], until);
    expect(largestJump(samples)).toBeLessThan(1.02 * steady);
    expect(peak(samples.slice(1.9 * RATE))).toBe(0);
  }
});

test("twelve notes at once do not clip, and one that cannot be heard is left out", async () => {
  expect(peak(await render(Array(12).fill(220)))).toSatisfy((level) => level > 0.5 && level < 1);
  expect(peak(await render([0, 1e9, NaN]))).toBe(0);
});
