import { orUndefined } from "../../math/errors";
import type { Fraction } from "../../math/fraction";
import type { Interval } from "../../math/interval";
import type { Settings } from "../../model/settings";
import { dotted } from "../../model/wording";
import type { Expression } from "../../notation/expression/syntax";
import type { Row } from "../../protocol";
import { SYSTEMS, colorSpoken } from "../../theory/naming";
import { writeNote } from "../../theory/naming/by-name";
import type { NamingSystem } from "../../theory/naming/system";
import { upsAndDowns, upsAndDownsNote, upsAndDownsSpoken, type EdoSteps } from "../../theory/naming/ups-and-downs";
import { sExpression } from "../../theory/temperament/s-expression";
import { stepsAsTyped, stepsIn } from "./edo-steps";

/** A row for each notation that has a name for exactly this interval. */
export function nameRows(interval: Interval, expression: Expression, settings: Settings): Row[] {
  const { ratio } = interval;
  const step = stepsAsTyped(interval, expression) ?? (ratio ? undefined : stepsIn(interval, settings.referenceEdo));
  const rows = [
    ...(ratio ? SYSTEMS.map((system) => systemRow(system, ratio, settings.tonic)) : []),
    step && orUndefined(() => stepRow(step, settings.tonic)),
    ratio && interval.cents < LARGEST_COMMA ? squaresRow(ratio) : undefined,
  ];
  return rows.filter((row) => row !== undefined);
}

/** In cents. 4/3 is S2, but nobody calls it so. */
const LARGEST_COMMA = 100;
const SIGN_FOR_47 = "47 as in 2020: the 2025 revision differs";

function systemRow({ id, title, intervals, notes }: NamingSystem, ratio: Fraction, tonic: string): Row | undefined {
  const note = notes && orUndefined(() => writeNote(id, ratio, tonic));
  if (!intervals) return note ? { text: note, label: title, detail: `from ${tonic}` } : undefined;
  const text = intervals.write(ratio);
  if (!text) return undefined;
  const detail = dotted(
    id === "color" && colorSpoken(ratio),
    note && `${note} from ${tonic}`,
    text.includes("47h") && SIGN_FOR_47,
  );
  return { text, label: title, detail: detail || undefined };
}

function stepRow({ steps, edo }: EdoSteps, tonic: string): Row | undefined {
  const [text, ...others] = upsAndDowns(steps, edo);
  if (!text) return undefined;
  const notes = orUndefined(() => upsAndDownsNote(steps, edo, tonic).join(" or "));
  const detail = dotted(
    upsAndDownsSpoken(steps, edo)[0],
    others.length > 0 && `also ${others.join(", ")}`,
    notes && `${notes} from ${tonic}`,
  );
  return { text, label: "ups and downs", detail };
}

function squaresRow(ratio: Fraction): Row | undefined {
  const text = sExpression(ratio);
  return text ? { text, label: "S-expression" } : undefined;
}
