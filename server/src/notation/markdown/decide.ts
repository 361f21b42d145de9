import { arithmetic } from "./evidence/arithmetic";
import type { Context, Evidence, Meaning } from "./evidence/context";
import { form } from "./evidence/form";
import { fractionUse } from "./evidence/fraction-use";
import { heading } from "./evidence/heading";
import { label } from "./evidence/label";
import { amongRatios, sharedUnit, statedRatio } from "./evidence/neighbours";
import { ownUnit } from "./evidence/own-unit";
import { introduction, sentence } from "./evidence/sentence";
import { series } from "./evidence/series";

/** How a number is read, and why. */
export interface Verdict {
  meaning: Meaning;
  because: keyof typeof EVIDENCE | "form";
}

/** The nearest evidence that has anything to say decides. */
export function decide(context: Context): Verdict {
  for (const because of context.value === undefined ? FOR_FORMULAS : ORDER) {
    const meaning = EVIDENCE[because](context);
    if (meaning) return { meaning, because };
  }
  return { meaning: form(context), because: "form" };
}

/** Nearest first. */
const EVIDENCE = {
  ownUnit,
  fractionUse,
  arithmetic,
  heading,
  label,
  sharedUnit,
  statedRatio,
  amongRatios,
  sentence,
  introduction,
  series,
} satisfies Record<string, Evidence>;

const ORDER = Object.keys(EVIDENCE) as (keyof typeof EVIDENCE)[];
/** The rest speak of bare numbers only. */
const FOR_FORMULAS = ["ownUnit", "fractionUse", "arithmetic"] as const;
