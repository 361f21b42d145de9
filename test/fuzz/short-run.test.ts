import fc from "fast-check";
import { test } from "vitest";
import { TARGETS } from "./fuzz";

// .ci/run makes a longer run.
test.each(Object.entries(TARGETS))("mutated %s give no exception and no range outside the text", (_, property) => {
  fc.assert(property, { seed: 702, numRuns: 100 });
});
