// Scores the Markdown reader on a folder of labelled documents. docs/performance.md describes the labels.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { diagnose } from "../../server/src/features/diagnostics";
import { readDocument } from "../../server/src/model/document";
import { readSettings } from "../../server/src/model/settings";
import { siteAt } from "../../server/src/model/site";
import { toInterval } from "../../server/src/notation/expression/quantity";
import { caret, touches } from "../../server/src/notation/text";

const LABEL = /⟦([^‖]*)‖([^⟧]*)⟧/g;
const settings = readSettings({});

function readLabelled(marked) {
  const numbers = [];
  let removed = 0;
  const text = marked.replace(LABEL, (whole, written, label, index) => {
    const start = index - removed;
    removed += whole.length - written.length;
    const isSlip = label.endsWith(" slip");
    numbers.push({ start, end: start + written.length, written, label: label.replace(" slip", ""), isSlip });
    return written;
  });
  return { text, numbers };
}

function means(quantity, label) {
  if (quantity.kind === "chord") return label === "chord";
  if (quantity.kind === "pitch") return label.endsWith("Hz") && Math.abs(quantity.pitch.hz - parseFloat(label)) < 0.1;
  // A factor of 1.26 may be labelled with the size of the step that it rounds.
  return Math.abs(toInterval(quantity).cents - Number(label)) < 1;
}

function outcomeOf({ start, written, label }, document) {
  const site = siteAt(document, caret(start + Math.max(0, written.search(/\d/))), settings);
  if (label === "other") return [site ? "other number with a hover" : "other number left alone", site];
  if (!site) return ["interval with no hover"];
  if (means(site.quantity, label)) return ["interval right", site];
  const isSecondReading = site.other && means(site.other.quantity, label);
  return [isSecondReading ? "interval right as the second reading" : "interval wrong", site];
}

function score(folder) {
  const counts = {};
  const count = (outcome) => (counts[outcome] = (counts[outcome] ?? 0) + 1);
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".md"))) {
    const { text, numbers } = readLabelled(readFileSync(join(folder, name), "utf8"));
    const document = readDocument("markdown", text, name);
    const around = ({ start, end }) =>
      JSON.stringify(
        `${text.slice(Math.max(0, start - 40), start)}«${text.slice(start, end)}»${text.slice(end, end + 25)}`,
      );
    count("documents");
    for (const number of numbers.filter(({ label }) => label !== "skip")) {
      const [outcome, site] = outcomeOf(number, document);
      count(outcome);
      if (outcome !== "interval right" && outcome !== "other number left alone")
        console.log(`${name}: ${outcome}: ${number.label}, read as ${site?.notation ?? "nothing"}: ${around(number)}`);
    }
    for (const problem of diagnose(document, settings).filter(({ severity }) => /error|warning/.test(severity))) {
      const isTrue = numbers.some((number) => number.isSlip && touches(number, problem));
      count(isTrue ? "true warning" : "false warning");
      if (!isTrue) console.log(`${name}: false warning: ${problem.message} ${around(problem)}`);
    }
  }
  return counts;
}

const folder = process.argv[2];
if (folder) console.table(score(folder));
else console.error("Give a folder of labelled Markdown: npx tsx test/corpus/markdown.ts FOLDER");
