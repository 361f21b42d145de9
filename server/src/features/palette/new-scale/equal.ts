import { MAX_GENERATED, equalDivisions } from "../../../theory/scale/generate";
import { askWhole } from "../../../model/interview";
import { askPeriod, spell, type Kind } from "./kind";

export const equal: Kind = {
  label: "Equal divisions",
  detail: "of the octave, or of any interval",
  *make() {
    const divisions = yield* askWhole("How many equal steps?", 19, 1, MAX_GENERATED);
    const equave = yield* askPeriod("Of which interval?");
    return {
      description: `${divisions} equal divisions of ${spell(equave)}`,
      pitches: equalDivisions(divisions, equave),
    };
  },
};
