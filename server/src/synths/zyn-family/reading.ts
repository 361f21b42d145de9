import { caret, trimmed, type Line } from "../../notation/text";
import { causeAt, loneCr } from "../causes";
import { REASONS } from "../reasons";
import type { Cause, FileKind, Respelling, SynthFile } from "../synth";

/** One file on its way through ZynAddSubFX or Yoshimi, which grew out of it: its lines, and what has gone astray. */
export class Reading {
  readonly refusals: Cause[] = [];
  readonly departures: Cause[] = [];
  /** Lines that were skipped or taken wrongly, so that all later values are out of step. */
  readonly slips: Cause[] = [];
  private position = 0;
  private readonly isUtf16: boolean;
  /** An editor shows every line end as one kind, so there only the bytes can tell. */
  private readonly hidesCr: boolean;

  constructor(
    readonly file: SynthFile,
    private readonly kind: FileKind,
  ) {
    this.hidesCr = file.saved?.hasLoneCr === true && !LONE_CR.test(file.source);
    this.isUtf16 = file.saved?.name.startsWith("utf-16") ?? false;
    if (this.isUtf16) this.slip(file.lines[0], "it cannot read UTF-16");
  }

  /** The next line up to an LF. What follows a lone CR is part of its text. */
  nextLine(): Line | undefined {
    const { lines } = this.file;
    const line = lines[this.position++];
    if (!line || this.isUtf16) return undefined;
    let { text } = line;
    const first = this.position;
    while (this.position < lines.length && this.endsWithCr(lines[this.position - 1]!)) {
      text += `\r${lines[this.position]!.text}`;
      this.position++;
    }
    if (this.position === first) return line;
    this.slipAtCr(line);
    return { ...line, text };
  }

  cause(line: Line | undefined, reason: string, respelling?: Respelling): Cause {
    const { source, lines } = this.file;
    const place = line ?? lines.findLast(({ text }) => text.trim() !== "");
    const span = place ? trimmed({ ...place, text: source.slice(place.start, place.end) }) : caret(0);
    return causeAt(this.kind, span, reason, respelling);
  }

  /** With no line, the cause stands on the last one. */
  refuse(line: Line | undefined, reason: string, respelling?: Respelling): undefined {
    this.refusals.push(this.cause(line, reason, respelling));
    return undefined;
  }

  depart(line: Line, reason: string, respelling?: Respelling): void {
    this.departures.push(this.cause(line, reason, respelling));
  }

  slip(line: Line | undefined, reason: string, respelling?: Respelling): void {
    this.slips.push(this.cause(line, reason, respelling));
  }

  private endsWithCr(line: Line): boolean {
    return this.hidesCr || (line.next === line.end + 1 && this.file.source[line.end] === "\r");
  }

  private slipAtCr(line: Line): void {
    if (this.slips.some(({ reason }) => reason === REASONS.loneCr)) return;
    this.slip(line, REASONS.loneCr, loneCr(this.kind, this.file)?.respelling);
  }
}

/** The CR of `3/2\r2/1`, but not of `3/2\r\n2/1` */
const LONE_CR = /\r(?!\n)/;
