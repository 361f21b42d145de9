import { quoted } from "../../../math/decimal";
import { Fraction } from "../../../math/fraction";
import { Interval } from "../../../math/interval";
import { respellRatio } from "../../../notation/markdown/respell";
import { recognized } from "../../../theory/recognition";
import { replacement, type Fix } from "../../../model/fix";
import { finding, type Finding } from "../rule";
import type { Claim } from "./claims";
import { agrees, isNear, placesOf, swaps, termsOf } from "./verdict";

/** The warning on a wrong figure, with a repair for either of the two that may be mistyped. */
export function mismatch(claim: Claim): Finding {
  const { ratio, interval, size, digits } = claim;
  const [typed] = FIGURE.exec(size.text)!;
  const figure = { start: size.start, end: size.start + typed.length };
  const meant = interval.cents < 0 ? interval.invert() : interval;
  const right = meant.formatCents(placesOf(digits));
  const remedy = isNear(claim)
    ? `Correct the figure, or write ~${ratio.notation} for a tempered interval.`
    : "Correct the figure or the ratio.";
  const message = `${quoted(ratio.notation)} is ${right} cents, not ${digits}. ${remedy}`;
  return finding(figure, message, () => [{ ...replacement(figure, right), meant }, ...ratioRepairs(claim)]);
}

/** The simplest ratio of the stated size that is one slip of the fingers from the typed one: 17/16 for 7/16. */
export function mistypedRatio(claim: Claim): Fraction | undefined {
  const [p, q] = termsOf(claim);
  const candidates = [
    ...slips(p).map((slip) => ({ above: Number(slip), below: Number(q) })),
    ...slips(q).map((slip) => ({ above: Number(p), below: Number(slip) })),
  ];
  const rising = candidates.filter(({ above, below }) => above > below && Number.isSafeInteger(above));
  const fitting = rising.filter(({ above, below }) => agrees(1200 * Math.log2(above / below), claim.digits));
  const [simplest] = fitting.sort((a, b) => a.above * a.below - b.above * b.below);
  return simplest && Fraction.of(BigInt(simplest.above), BigInt(simplest.below));
}

/** `368.3`, `368,3` or `368{,}3`. */
const FIGURE = /^\d*(?:(?:[.,]|\{,\})\d+)?/;
/** A ratio this simple is likelier meant than matched by chance. */
const SIMPLE = 300n;

function ratioRepairs(claim: Claim): Fix[] {
  const ratio = mistypedRatio(claim) ?? ratioOfSize(claim.digits);
  if (!ratio) return [];
  const fix = replacement(claim.ratio, respellRatio(claim.ratio, ratio), undefined, `which is ${claim.digits} cents`);
  return [{ ...fix, meant: Interval.fromRatio(ratio) }];
}

function ratioOfSize(digits: string): Fraction | undefined {
  const match = recognized({ text: digits, unit: "cents" });
  if (match.verdict !== "exact" && match.verdict !== "likely") return undefined;
  const { ratio } = match.value;
  return ratio && (match.verdict === "exact" || ratio.p * ratio.q <= SIMPLE) ? ratio : undefined;
}

/** Every number with one digit added, dropped or changed, or two swapped. */
function slips(term: string): string[] {
  const edits = Array.from({ length: term.length + 1 }, (_, at) =>
    ["", ..."0123456789"].flatMap((digit) => [
      term.slice(0, at) + digit + term.slice(at),
      term.slice(0, at) + digit + term.slice(at + 1),
    ]),
  );
  return [...edits.flat(), ...swaps(term)].filter((digits) => digits !== "" && !digits.startsWith("0"));
}
