import { centralCost, cyrillicCost, isPlainWestern, westernCost } from "./alphabets";
import { isAscii, piecesOf, type Piece } from "./characters";
import { eastAsianCost } from "./east-asian";
import { encodingNamed } from "./names";
import { WESTERN, decodeWestern } from "./western";

/**
 * The likeliest encoding of bytes that are not valid UTF-8. Each candidate reads them, and pays for how surprising
 * its text is, roughly in bits. The cheapest wins.
 */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  if (isPlainWestern(decodeWestern(sample))) return WESTERN;
  let best = { name: WESTERN, cost: Infinity };
  for (const { name, rarity, costOf } of CANDIDATES) {
    // A build of Node may come without the tables.
    if (!encodingNamed(name)) continue;
    const cost = rarity + costOf([...piecesOf(sample, name)]);
    if (cost < best.cost) best = { name, cost };
  }
  return best.name;
}

type Cost = (pieces: Piece[]) => number;

const CANDIDATES: { name: string; rarity: number; costOf: Cost }[] = [
  { name: WESTERN, rarity: 0, costOf: asText(westernCost) },
  { name: "utf-8", rarity: 3, costOf: damagedUtf8Cost },
  { name: "windows-1250", rarity: 5, costOf: asText(centralCost) },
  { name: "iso-8859-2", rarity: 7, costOf: asText(centralCost) },
  { name: "windows-1251", rarity: 5, costOf: asText(cyrillicCost) },
  { name: "koi8-r", rarity: 8, costOf: asText(cyrillicCost) },
  { name: "ibm866", rarity: 9, costOf: asText(cyrillicCost) },
  { name: "shift_jis", rarity: 5, costOf: eastAsianCost({ leads: [0x88, 0x98], lowestTrail: 0x40, kana: true }) },
  { name: "euc-jp", rarity: 9, costOf: eastAsianCost({ leads: [0xb0, 0xcf], lowestTrail: 0xa1, kana: true }) },
  { name: "gbk", rarity: 5, costOf: eastAsianCost({ leads: [0xb0, 0xd7], lowestTrail: 0xa1 }) },
  { name: "big5", rarity: 7, costOf: eastAsianCost({ leads: [0xa4, 0xc6], lowestTrail: 0x40 }) },
  { name: "euc-kr", rarity: 8, costOf: eastAsianCost({ leads: [0xb0, 0xc8], lowestTrail: 0xa1 }) },
];

const SAMPLE_SIZE = 2048;
const CONTEXT = 16;

/** The bytes beyond ASCII, with enough of the words around them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let taken = 0;
  for (let index = 0; index < bytes.length && sample.length < SAMPLE_SIZE; index++) {
    if (bytes[index]! < 0x80) continue;
    if (index - CONTEXT > taken) {
      sample.push(0x20);
      taken = index - CONTEXT;
    }
    while (taken < Math.min(index + CONTEXT, bytes.length)) sample.push(bytes[taken++]!);
  }
  return Uint8Array.from(sample);
}

function asText(costOf: (text: string) => number): Cost {
  return (pieces) => costOf(pieces.map(({ text, isStray }) => (isStray ? "\uFFFD" : text)).join(""));
}

/** Latin, Greek, Cyrillic, signs such as `♯` and the East Asian scripts: not what other bytes spell by chance. */
const USUAL_IN_UTF8 = /[\xa0-ſΑ-ωЀ-џ\u2000-\u9fff가-힣\uff00-\uffff]|[^\0-\uffff]/u;

function damagedUtf8Cost(pieces: Piece[]): number {
  const characters = pieces.filter((piece) => !isAscii(piece));
  if (characters.every(({ isStray }) => isStray)) return Infinity;
  return characters.reduce((sum, { text, isStray }) => sum + (!isStray && USUAL_IN_UTF8.test(text) ? 4 : 13), 0);
}
