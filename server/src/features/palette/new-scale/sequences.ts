import { fareyScale, sternBrocotScale } from "../../../theory/scale/generate";
import { askWhole } from "../../../model/interview";
import type { Kind } from "./kind";

export const farey: Kind = {
  label: "Farey sequence",
  detail: "every ratio in the octave with a small denominator",
  *make() {
    const order = yield* askWhole("What is the largest denominator?", 6, 1, 150);
    return { description: `The Farey sequence of order ${order}, from 1/1 to 2/1`, pitches: fareyScale(order) };
  },
};

export const sternBrocot: Kind = {
  label: "Stern–Brocot sequence",
  detail: "rounds of mediants between 1/1 and 2/1",
  *make() {
    const depth = yield* askWhole("How many rounds of mediants?", 3, 0, 13);
    const description = `The Stern-Brocot sequence of depth ${depth}, from 1/1 to 2/1`;
    return { description, pitches: sternBrocotScale(depth) };
  },
};
