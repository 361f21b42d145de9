import type { Interval } from "../../../math/interval";
import { MAX_GENERATED, harmonicSegment, subharmonicSegment } from "../../../theory/scale/generate";
import { askWhole, type Interview } from "../../../model/interview";
import type { Kind, Made } from "./kind";

export const harmonic: Kind = {
  label: "Harmonic segment",
  detail: "such as harmonics 8 to 16",
  make: () => segment("Harmonic", harmonicSegment),
};

export const subharmonic: Kind = {
  label: "Subharmonic segment",
  detail: "the same steps, mirrored",
  make: () => segment("Subharmonic", subharmonicSegment),
};

function* segment(name: string, make: (from: number, to: number) => Interval[]): Interview<Made> {
  const from = yield* askWhole(`From which ${name.toLowerCase()}?`, 8, 1, 1_000_000);
  const to = yield* askWhole("To which?", 2 * from, from + 1, from + MAX_GENERATED);
  return { description: `${name}s ${from} to ${to}`, pitches: make(from, to) };
}
