import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { breaches } from "./facts";
import { observe } from "./observe";

const RECORDS = join(__dirname, "records");
const releases = readdirSync(RECORDS).filter((name) => !name.startsWith("."));

test.each(releases)("all that release %s offers still works", async (release) => {
  const read = (name) => readFileSync(join(RECORDS, release, name), "utf8");
  const current = await observe(JSON.parse(read("inputs.json")), read("program.mts"));
  expect(breaches(JSON.parse(read("facts.json")), current)).toEqual([]);
});
