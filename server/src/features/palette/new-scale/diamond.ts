import { oddLimitDiamond } from "../../../theory/scale/generate";
import { askWhole } from "../../../model/interview";
import type { Kind } from "./kind";

export const diamond: Kind = {
  label: "Odd-limit diamond",
  detail: "every ratio of an odd limit",
  *make() {
    const limit = yield* askWhole("Which odd limit?", 7, 1, 199);
    return { description: `The ${limit}-odd-limit tonality diamond`, pitches: oddLimitDiamond(limit) };
  },
};
