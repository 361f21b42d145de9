import { orUndefined } from "../../math/errors";
import { Fraction } from "../../math/fraction";
import { Interval } from "../../math/interval";
import { formatTerms, nearestDouble, type Terms } from "../../math/terms";
import type { Settings } from "../../model/settings";
import { dotted, showCents } from "../../model/wording";
import { writeScl } from "../../notation/write";
import type { Row } from "../../protocol";
import { nameOf } from "../../theory/names";

/** A fraction as it stands, with its size and name if it is an interval. */
export function termsRow(terms: Terms, settings: Settings): Row {
  const text = formatTerms(terms);
  const isPositive = terms.p > 0n && terms.q > 0n;
  const interval = isPositive && orUndefined(() => Interval.fromRatio(Fraction.reduce(terms)));
  if (!interval) return { text, label: terms.q === 0n ? "infinity" : String(nearestDouble(terms)) };
  const factor = String(Number(interval.factor.toPrecision(10)));
  const label = dotted(showCents(interval.cents, settings), factor, nameOf(interval));
  return { text, label, scl: writeScl(interval) };
}
