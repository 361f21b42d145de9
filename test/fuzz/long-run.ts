import fc from "fast-check";
import { TARGETS } from "./fuzz";

const [numRuns = 20_000, seed = 1] = process.argv.slice(2).map(Number);
const HANG_MS = 5000;

for (const [name, property] of Object.entries(TARGETS)) {
  let [started, slowest] = [0, 0];
  property
    .beforeEach(() => void (started = performance.now()))
    .afterEach(() => void (slowest = Math.max(slowest, performance.now() - started)));
  const result = fc.check(property, { seed, numRuns });
  console.log(`${name}: ${result.numRuns} runs with seed ${seed}, the slowest ${slowest.toFixed(0)} ms`);
  if (result.failed) console.error(JSON.stringify(result.counterexample), result.errorInstance);
  if (result.failed || slowest > HANG_MS) process.exitCode = 1;
}
