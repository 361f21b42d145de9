import { quoted } from "../../../../math/decimal";
import { Fraction } from "../../../../math/fraction";
import { Interval } from "../../../../math/interval";
import type { PitchEntry } from "../../../../notation/scl/pitch-line";
import { replace } from "../../../../notation/text";
import { writeSclCents } from "../../../../notation/write";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { isRising } from "./values";

/** `1/7` … `7/7`: steps of an equal division, with the slash of a ratio. */
export function slashedSteps({ rows }: Draft): Observation | undefined {
  const steps = rows.map(readStep);
  const { edo } = steps[0]!;
  const inner = steps.slice(0, -1);
  const endsOnLastStep = steps.at(-1)!.step === edo;
  const endsOnOctave = endsOnLastStep || rows.at(-1)!.text === "2/1";
  if (inner.length < 2 || !endsOnOctave || !isRising(inner.map(({ step }) => step))) return undefined;
  if (!inner.every((other) => other.edo === edo && other.step < edo)) return undefined;

  const inCents = (): Rewrite => {
    const edits = rows.map((row, index) => {
      if (steps[index]!.step === 0) return replace({ start: row.line.start, end: row.start }, "! ");
      const step = inner[index]?.step ?? edo;
      const cents = Fraction.of(BigInt(1200 * step), BigInt(edo));
      return replace(row, writeSclCents(Interval.fromCents(cents)));
    });
    const count = rows.length - Number(steps[0]!.step === 0);
    return { title: `Write them as steps of ${edo}-EDO, in cents`, edits, count, isCertain: endsOnLastStep };
  };
  return {
    code: "steps-as-ratios",
    at: rows[0]!,
    message: `These look like steps of ${edo}-EDO, but a synth reads ${quoted(rows[1]!.text)} as a ratio, which lies below 1/1. Write the steps in cents.`,
    rewrites: () => [inCents()],
  };
}

/** Both are NaN where the row is no fraction. */
function readStep({ text }: PitchEntry): { step: number; edo: number } {
  const [, step, edo] = FRACTION.exec(text) ?? [];
  return { step: Number(step), edo: Number(edo) };
}

/** `3/7` */
const FRACTION = /^(\d{1,5})\/(\d{1,5})$/;
