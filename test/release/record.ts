/** `npm run record-release -- NAME` records what the present build offers, with the probes that showed it. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { observe } from "./observe";
import { functionExamples } from "./observe/command";

/** `0.2.0` or `6de0b0d` */
const RELEASE_NAME = /^\w[\w.-]*$/;

async function record(name = "") {
  if (!RELEASE_NAME.test(name)) throw new Error("Name the release: npm run record-release -- 0.2.0");
  const folder = join(__dirname, "records", name);
  if (existsSync(folder)) throw new Error(`Release ${name} is already recorded, and a record does not change.`);

  const read = (file) => readFileSync(join(__dirname, "probes", file), "utf8");
  const program = read("program.mts");
  const probes = JSON.parse(read("inputs.json"));
  probes.expressions.push(...functionExamples());
  const facts = await observe(probes, program);
  requireWorkingProbes(facts);

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "program.mts"), program);
  await writeJson(join(folder, "inputs.json"), probes);
  await writeJson(join(folder, "facts.json"), facts);
  console.log(`Recorded ${Object.values(facts).flat().length} facts in ${folder}`);
}

/** A probe that fails, or shows nothing, would hold later releases to nothing. */
function requireWorkingProbes(facts) {
  const faults = facts["library program"].filter((fact) => !fact.endsWith(": none"));
  for (const [subject, held] of Object.entries(facts)) {
    const hasFailed = held.length === 0 || held.some((fact) => fact.startsWith("requestFailed"));
    if (subject.startsWith("request ") && hasFailed) faults.push(`${subject} has no answer`);
  }
  if (faults.length > 0) throw new Error(`Nothing is recorded, as a probe fails:\n${faults.join("\n")}`);
}

async function writeJson(filepath, value) {
  writeFileSync(filepath, await format(JSON.stringify(value), { ...(await resolveConfig(filepath)), filepath }));
}

record(process.argv[2]).catch(({ message }) => {
  console.error(message);
  process.exitCode = 1;
});
