import { apart } from "./polar";

interface OnCircle {
  turn: number;
}

/** How far a label may stand from its pitch, in gaps. */
const MOST_SHIFT = 1;
/** The gaps that pitches must keep to have labels, from the most generous. */
const THINNINGS = [0.2, 0.4, 0.6, 0.8];

/** Those that keep this gap, in turns, from every earlier one that is kept. */
export function thinned<Item extends OnCircle>(items: Item[], gap: number): Item[] {
  const kept: Item[] = [];
  for (const item of items) if (kept.every(({ turn }) => apart(turn, item.turn) >= gap)) kept.push(item);
  return kept;
}

/** The turn of each label, so that all are a gap apart. Close ones move aside, and where that fails some are left out. */
export function labelTurns<Item extends OnCircle>(items: Item[], gap: number): Map<Item, number> {
  for (const share of THINNINGS) {
    const kept = thinned(items, share * gap).sort((a, b) => a.turn - b.turn);
    const turns = pushedApart(
      kept.map(({ turn }) => turn),
      gap,
    );
    const areNear = turns?.every((turn, index) => Math.abs(turn - kept[index]!.turn) <= MOST_SHIFT * gap);
    if (turns && areNear) return new Map(kept.map((item, index) => [item, turns[index]!]));
  }
  return new Map(thinned(items, gap).map((item) => [item, item.turn]));
}

const MOST_ROUNDS = 200;

/** Neighbours that are too close each give way by half, until none is. The turns ascend. */
function pushedApart(ascending: number[], gap: number): number[] | undefined {
  const turns = [...ascending];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let isSettled = true;
    for (let index = 0; index < turns.length; index++) {
      const next = (index + 1) % turns.length;
      const lack = gap - (turns[next]! + (next === 0 ? 1 : 0) - turns[index]!);
      if (lack <= 0.01 * gap) continue;
      turns[index]! -= lack / 2;
      turns[next]! += lack / 2;
      isSettled = false;
    }
    if (isSettled) return turns;
  }
  return undefined;
}
