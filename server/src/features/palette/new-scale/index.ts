import type { WizardStep } from "../../../protocol";
import { askChoice, type Interview } from "../../../model/interview";
import { replay } from "../wizard";
import { chain } from "./chain";
import { diamond } from "./diamond";
import { equal } from "./equal";
import { fifths } from "./fifths";
import { writeScale } from "./file";
import type { Kind } from "./kind";
import { list } from "./list";
import { meantone } from "./meantone";
import { genus, productSet } from "./products";
import { harmonic, subharmonic } from "./segments";
import { farey, sternBrocot } from "./sequences";

export function newScale(answers: string[]): WizardStep {
  return replay(interview(), answers, "scale");
}

const KINDS: Record<string, Kind> = {
  equal,
  harmonic,
  subharmonic,
  generator: chain,
  meantone,
  fifths,
  productSet,
  genus,
  diamond,
  farey,
  sternBrocot,
  list,
};

function* interview(): Interview<string> {
  const kind = yield* askChoice("What kind of scale?", KINDS);
  return writeScale(yield* kind.make());
}
