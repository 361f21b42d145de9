import type { Span } from "../text";
import { hasPitfallNear, normalize, withoutPitfalls } from "./normalize";
import { readSection, type BlockKind, type Leaf, type Section } from "./section";

export interface Block extends Span {
  kind: BlockKind;
  /** The same object from version to version, unless an edit comes near it. */
  leaf: Leaf;
}

/** The blocks of a document, read in sections so that an edit costs only its own. `inline.ts` reads what is in them. */
export class BlockList {
  readonly text: string;
  private readonly hasPitfalls: boolean;
  /** By where they start, in order. */
  private readonly sections = new Map<number, Section>();

  constructor(source: string, previous?: BlockList) {
    const plain = normalize(source);
    this.text = previous?.staysFreeOfPitfallsIn(plain) ? plain : withoutPitfalls(plain);
    this.hasPitfalls = this.text !== plain;
    const known = previous?.sectionsThatHoldIn(this.text) ?? new Map<number, Section>();
    for (let start = 0; start < this.text.length;) {
      const isLongEnough = (length: number): boolean => length >= SECTION_LENGTH || known.has(start + length);
      const section = known.get(start) ?? readSection(this.text.slice(start), isLongEnough);
      this.sections.set(start, section);
      start += section.length;
    }
  }

  *blocksIn(within: Span, except?: WeakSet<Leaf>): Generator<Block> {
    for (const [sectionStart, { length, leaves }] of this.sections) {
      if (sectionStart + length < within.start) continue;
      for (const leaf of leaves) {
        const start = sectionStart + leaf.offset;
        const end = start + leaf.length;
        if (start > within.end) return;
        if (end >= within.start && !except?.has(leaf)) yield { kind: leaf.kind, start, end, leaf };
      }
    }
  }

  /** Spares a keystroke three searches of the whole text. */
  private staysFreeOfPitfallsIn(edited: string): boolean {
    if (this.hasPitfalls) return false;
    const { start, end } = changedSpan(this.text, edited);
    return !hasPitfallNear(edited, { start, end: end + edited.length - this.text.length });
  }

  /** The sections that an edited text leaves as they are, by where they would start in it. */
  private sectionsThatHoldIn(edited: string): Map<number, Section> {
    const change = changedSpan(this.text, edited);
    const known = new Map<number, Section>();
    for (const [start, section] of this.sections) {
      if (start + section.reach < change.start) known.set(start, section);
      else if (start >= change.end) known.set(start + edited.length - this.text.length, section);
    }
    return known;
  }
}

const SECTION_LENGTH = 2048;

/** One span of `before` that covers every difference. Comparing texts spares us from tracking the editor's changes. */
export function changedSpan(before: string, after: string): Span {
  const shorter = Math.min(before.length, after.length);
  const prefix = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const suffix = sharedLength(shorter - prefix, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { start: prefix, end: before.length - suffix };
}

function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [65_536, 256, 1]) {
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  }
  return length;
}
