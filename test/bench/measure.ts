import { execFileSync } from "node:child_process";
import { folderWith } from "../support/cli";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function residentMegabytes({ pid }) {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}

export function scratchFolder(files = {}) {
  return folderWith(files, (remove) => removals.push(remove));
}

const removals = [];
process.on("exit", () => removals.forEach((remove) => remove()));

export function figure(value, unit) {
  return `${value >= 100 ? value.toFixed(0) : value.toPrecision(3)}${unit}`;
}

/** A row of the table of targets. `most` is the largest ratio of ours to theirs that meets the target. */
export function compared(work, against, [ours, theirs], unit, most) {
  const ratio = ours / theirs;
  const show = (value) => (most <= 0.1 ? `${figure(1 / value, "×")} faster` : `${value.toFixed(2)}×`);
  return [
    work,
    figure(ours, unit),
    `${against}: ${figure(theirs, unit)}`,
    show(ratio),
    show(most),
    ratio <= most ? "yes" : "no",
  ];
}
