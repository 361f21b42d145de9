import { SYNTHS } from "../../../protocol";
import type { Effect, Failure } from "../../../synths/failures";
import type { Target } from "../../../synths/targets";
import { nameOfKey } from "../../../model/notes";
import { listed, pitchCount, showCents, showHertz } from "../../../model/wording";

export interface TargetFailure extends Failure {
  target: Target;
  /** Found with a stand-in for the scale, so that its figures mean nothing to the user. */
  isLikely?: boolean;
}

/** A sentence for each reason, saying what each synth does because of it. */
export function describeFailures(failures: TargetFailure[]): string {
  return groups(failures, ({ cause }) => cause?.reason ?? "")
    .map(sentence)
    .join(" ");
}

function sentence(failures: TargetFailure[]): string {
  const clauses = groups(failures, (failure) => predicate(failure, false)).map((alike) => {
    const names = namesOf(alike);
    return `${listed(names)} ${predicate(alike[0]!, names.length > 1)}`;
  });
  const reason = failures[0]!.cause?.reason;
  const because = reason ? `, because ${namesOf(failures).length > 1 ? ofSeveral(reason) : reason}` : "";
  return `${clauses.join(", and ")}${because}.`;
}

/** A model words its reason for one synth. */
function ofSeveral(reason: string): string {
  const negated = reason.replace("it cannot", "they cannot").replace("it does not", "they do not");
  return negated.replace(OPENING_IT, "each ");
}

/** `it reads…` */
const OPENING_IT = /^it /;

function namesOf(failures: TargetFailure[]): string[] {
  return [...new Set(failures.map(({ target }) => SYNTHS[target]))];
}

function groups(failures: TargetFailure[], keyOf: (failure: TargetFailure) => string): TargetFailure[][] {
  const keys = failures.map(keyOf);
  return [...new Set(keys)].map((key) => failures.filter((_, index) => keys[index] === key));
}

function predicate({ effect, file, isLikely }: TargetFailure, areSeveral: boolean): string {
  const verb = (stem: string): string => (areSeveral ? stem : `${stem}s`);
  if (effect.kind === "refusal") return `${verb("refuse")} the ${file}`;
  return isLikely ? "can play other pitches than the map means" : describeSound(effect, verb);
}

function describeSound(effect: Exclude<Effect, { kind: "refusal" }>, verb: (stem: string) => string): string {
  if (effect.kind === "size") return `${verb("read")} ${pitchCount(effect.plays)}, not ${effect.meant}`;
  if (effect.kind === "pitch") {
    const degree = `degree ${effect.index + 1}`;
    if (!Number.isFinite(effect.plays)) return `${verb("get")} no pitch for ${degree}`;
    return `${verb("play")} ${degree} at ${cents(effect.plays)}, not ${cents(effect.meant)}`;
  }
  const { plays, meant } = effect;
  const key = nameOfKey(effect.key);
  if (meant === null) return `${verb("sound")} ${key}, which the map leaves silent`;
  if (!plays || !Number.isFinite(plays)) return `${verb("play")} nothing on ${key}, not ${hertz(meant)}`;
  return `${verb("play")} ${key} at ${hertz(plays)}, not ${hertz(meant)}`;
}

function cents(value: number): string {
  return showCents(value, { decimals: 1 });
}

function hertz(value: number): string {
  return showHertz(value).replace(".00 ", " ");
}
