import type { GeneratedRecipe } from "../../theory/structure/recipe";
import type { Chain, ChainLink } from "../../protocol";
import type { Settings } from "../../model/settings";
import { showSize } from "../../model/wording";
import { noteByFifths, signed } from "./spelling";

/** A generated scale in the order of its generator. */
export function chain(recipe: GeneratedRecipe, settings: Settings): Chain {
  const { generator, periods } = recipe;
  const period = recipe.pitches.at(-1)!.interval;
  const places = [{ generators: 0, part: 0 }, ...recipe.places].map((place, degree) => ({ ...place, degree }));
  const repeatsAtOctave = periods === 1 && Math.abs(period.cents - 1200) < 10;
  const direction = repeatsAtOctave ? fifthsIn(generator.cents) : 0;
  const isNamed = direction !== 0 && places.every(({ generators }) => Math.abs(generators) <= MOST_NAMED_FIFTHS);

  const row = (part: number): ChainLink[] => {
    const sorted = places.filter((place) => place.part % periods === part).sort((a, b) => a.generators - b.generators);
    // The period stands where 1/1 does.
    const distinct = sorted.filter(({ generators }, index) => generators !== sorted[index - 1]?.generators);
    return distinct.map(({ degree, generators }, index) => ({
      degree,
      place: signed(generators),
      name: isNamed ? noteByFifths(direction * generators) : undefined,
      skipped: index === 0 ? 0 : generators - distinct[index - 1]!.generators - 1,
    }));
  };

  const apart = recipe.offset ? ` The rows start multiples of ${showSize(recipe.offset, settings)} apart.` : "";
  const within = periods === 1 || recipe.offset ? "" : `each 1/${periods} of `;
  const steps = `A link is ${showSize(generator, settings)} up, brought within ${within}${showSize(period, settings)}.${apart}`;
  return {
    rows: Array.from({ length: periods }, (_, part) => row(part)).filter((links) => links.length > 0),
    caption: isNamed ? `${steps} 1/1 is called C.` : steps,
  };
}

/** Further out, a name is mostly sharps or flats. */
const MOST_NAMED_FIFTHS = 22;

/** 1 for a fifth and −1 for a fourth, between those of 7-EDO and 5-EDO, where the letters keep their order. Else 0. */
function fifthsIn(cents: number): number {
  const isFifth = (size: number): boolean => size > (1200 * 4) / 7 && size < (1200 * 3) / 5;
  if (isFifth(cents)) return 1;
  return isFifth(1200 - cents) ? -1 : 0;
}
