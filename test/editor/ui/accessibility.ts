import axe from "axe-core";
import { expect } from "vitest";

/** axe-core finds nothing serious in a view, and nothing in it runs out of the pane. */
export async function expectAccessible(view, what = "") {
  if (!(await view.evaluate(() => "axe" in window))) await view.evaluate(axe.source);
  const { serious, passed } = await view.evaluate(async () => {
    const { violations, passes } = await window.axe.run({ resultTypes: ["violations"] });
    return {
      serious: violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      passed: passes.map(({ id }) => id),
    };
  });
  expect(serious, what).toEqual([]);
  expect(passed, what).toContain("color-contrast");
  const overflowing = await view
    .locator("html, header, .part")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className || box.tagName),
    );
  expect(overflowing, what).toEqual([]);
}
