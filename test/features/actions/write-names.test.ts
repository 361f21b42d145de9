import { expect, test } from "vitest";
import { MODELS } from "../../../server/src/synths";
import { actionsAt, mistakesIn, scl } from "../../support/documents";
import { edo, load } from "../../support/synth-load";

const named = (text, options) => actionsAt(`$0${text}`, options).find(({ title }) => /note names/.test(title))?.result;
const ABLETON = { name: "a.ascl", isAbleton: true };

test("names become labels, and the labels that are there stay", () => {
  expect(named("x\r\n4\r\n 5/4\r\n3/2 Pa\r\n7/4 \r\n2")).toBe(
    "x\r\n4\r\n 5/4 ! E4^5\r\n3/2 Pa\r\n7/4 ! Bb4^7\r\n2 ! C5",
  );
  expect(named(scl("5/4", "2/1"), { settings: { tonic: "A3" } })).toBe(scl("5/4 ! C#4^5", "2/1 ! A4"));
  expect(named(scl("5/4 ! mine", "2/1 top"))).toBeUndefined();
  expect(named(scl("5/4", "2/1"), { settings: { notation: "none" } })).toBeUndefined();
});

test.each(["fjs", "heji", "johnston", "color"])("every synth plays a scale labelled in %s as before", (notation) => {
  const scales = [scl("8/7", "11/8", "7/5", "2"), scl("16/13", "2/1", "3"), edo(12), edo(22), edo(31)];
  for (const before of scales) {
    const after = named(before, { settings: { notation } });
    expect(after).toMatch(/^[ -~\n]* ! [ -~\n]*$/);
    expect(mistakesIn(after, { settings: { targets: ["all"] } })).toHaveLength(
      mistakesIn(before, { settings: { targets: ["all"] } }).length,
    );
    for (const [id, synth] of Object.entries(MODELS))
      expect(load(synth, after).cents, `${id}: ${after}`).toEqual(load(synth, before).cents);
  }
});

test("an .ascl gets one NOTE_NAMES line, without octaves", () => {
  const after = named(scl("5/4", "7/4", "2/1"), ABLETON);
  expect(after).toBe(`${scl("5/4", "7/4", "2/1")}! @ABL NOTE_NAMES "C " "E^5 " "Bb^7 "\n`);
  expect(named(after, ABLETON)).toBeUndefined();
  expect(named(scl("9/7", "3/1"), ABLETON)).toBeUndefined();
});
