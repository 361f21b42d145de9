import { quoted } from "../../../../math/decimal";
import { Fraction } from "../../../../math/fraction";
import { Interval } from "../../../../math/interval";
import { replace } from "../../../../notation/text";
import { writeSclCents } from "../../../../notation/write";
import type { Draft } from "./draft";
import type { Observation, Rewrite } from "./rewrite";
import { isRising } from "./values";

/** `1/7` … `7/7`: steps of an equal division, with the slash of a ratio. */
export function slashedSteps({ rows }: Draft): Observation | undefined {
  const terms = rows.map(({ text }) => FRACTION.exec(text)?.slice(1).map(Number) ?? [NaN, NaN]);
  const [steps, edo] = [terms.map(([step]) => step!), terms[0]![1]!];
  const endsOnOctave = steps.at(-1) === edo || rows.at(-1)!.text === "2/1";
  const inner = terms.slice(0, -1);
  if (inner.length < 2 || !endsOnOctave || !isRising(steps.slice(0, -1))) return undefined;
  if (!inner.every(([step, divisions]) => divisions === edo && step! < edo)) return undefined;

  const inCents = (): Rewrite => {
    const edits = rows.map((row, index) => {
      if (steps[index] === 0) return replace({ start: row.line.start, end: row.start }, "! ");
      const step = index < inner.length ? steps[index]! : edo;
      return replace(row, writeSclCents(Interval.fromCents(Fraction.of(BigInt(1200 * step), BigInt(edo)))));
    });
    const count = rows.length - Number(steps[0] === 0);
    return { title: `Write them as steps of ${edo}-EDO, in cents`, edits, count, isCertain: steps.at(-1) === edo };
  };
  return {
    code: "steps-as-ratios",
    at: rows[0]!,
    message: `These look like steps of ${edo}-EDO, but a synth reads ${quoted(rows[1]!.text)} as a ratio, which lies below 1/1. Write the steps in cents.`,
    rewrites: () => [inCents()],
  };
}

const FRACTION = /^(\d{1,5})\/(\d{1,5})$/;
