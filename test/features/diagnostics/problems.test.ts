import { expect, test } from "vitest";
import { codeActions } from "../../../server/src/features/actions";
import { diagnose } from "../../../server/src/features/diagnostics";
import { readSettings } from "../../../server/src/model/settings";
import { open, scl } from "../../support/documents";

test("actions take the problems that were found for the diagnostics", () => {
  const { document, span, settings } = open(scl("-3/$02"));
  const [problem] = diagnose(document, settings);
  const [action] = codeActions(document, { span, asked: true }, settings);
  expect(problem.code).toBe("not-positive");
  expect(action.problem).toBe(problem);
});

test("other settings, or other bytes on disk, are heeded at once", () => {
  const { document, settings } = open(scl("6/4"));
  const codes = (chosen) => diagnose(document, chosen).map(({ code }) => code);
  expect(codes(settings)).toEqual(["unreduced"]);
  document.saved = { name: "utf-8", hasBom: true };
  expect(codes(settings)).toEqual(["encoding", "unreduced"]);
  expect(codes(readSettings({ "diagnostics.severity": { unreduced: "off" } }))).toEqual(["encoding"]);
});
