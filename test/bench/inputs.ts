import { seededRandoms } from "../support/random";

export function temperedScale(size, seed = 1) {
  const cents = seededRandoms(seed, size).map((random) => 20 + 1180 * random);
  return `Random pitches\n${size}\n${cents
    .sort((a, b) => a - b)
    .map((value) => `${value.toFixed(5)}\n`)
    .join("")}`;
}

/** Prose, lists, code and tables about tuning, with no two sections alike. */
export function markdownOf(length) {
  let text = "";
  for (let n = 2; text.length < length; n++) {
    const cents = (1200 * Math.log2((n + 1) / n)).toFixed(3);
    text += `## Harmonic ${n}\n\nThe step from harmonic ${n} is **${n + 1}/${n}** (${cents}¢), which is narrower than the one before it.\n`;
    text += `In *just intonation* it can be tuned by ear, and [the fifth](#fifth) \`3/2\` or 7\\12 is a good place to start.\n\n`;
    text += `- stacked twice it is \`${(n + 1) ** 2}/${n ** 2}\`\n- its inversion is ${2 * n}/${n + 1}\n\n`;
    text += `| ratio | cents |\n| --- | --- |\n| ${n + 1}/${n} | ${cents} |\n| 3/2 | 701.955 |\n\n`;
  }
  return text;
}

export function tableOf(rows) {
  const row = (_, n) => `${n + 3}/${n + 2} | ${(1200 * Math.log2((n + 3) / (n + 2))).toFixed(3)}\n`;
  return `# Just intonation\n\nratio | cents\n--- | ---\n${Array.from({ length: rows }, row).join("")}`;
}

export function lineOf(length) {
  const sentence = "In just intonation 5/4 (386.3 cents) and `3/2` make 4:5:6, or 0, 386.3, 702. ";
  return sentence.repeat(Math.ceil(length / sentence.length));
}
