/** The cents of a line that ZynAddSubFX, Yoshimi and Surge read as it is meant, or NaN. It is kept cheap. */
export function plainCents(text: string): number {
  if (!PLAIN_PITCH.test(text)) return NaN;
  let digits = 0;
  let numerator = 0;
  // 0 before a period, and then ten times as much for each place.
  let scale = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + code - ZERO;
      scale *= 10;
    } else if (code === PERIOD) scale = 1;
    else if (code === SLASH) {
      numerator = digits;
      digits = 0;
    } else if (digits > 0 || scale > 0) break;
  }
  return scale > 0 ? digits / scale : 1200 * Math.log2(numerator / digits);
}

/** The cents of a line that every synth reads as it is meant. */
export function safeCents(text: string): number | undefined {
  const cents = SAFE_PITCH.test(text) ? plainCents(text) : NaN;
  return cents > LEAST_CENTS ? cents : undefined;
}

const LEAST_CENTS = 0.001;

/** ` 701.955` or `3/2 fifth`: cents that are exact as digits over a power of ten, or terms whose product fits 31 bits. */
const SAFE_PITCH = /^[ \t]*(?:\d{1,5}\.\d{0,10}|\d{1,5}\/\d{1,4}|[1-3]\d{4}\/[1-4]\d{4})(?:$|[ \t])/;

/** ` 701.955` or `3/2 fifth`: small terms, and no period or slash in the label. */
const PLAIN_PITCH = /^[ \t]*(?:\d{1,6}\.\d{0,20}|[1-9]\d{0,5}\/[1-9]\d{0,5})(?:$|[ \t!][^./]*$)/;

const PERIOD = 46;
const SLASH = 47;
const ZERO = 48;
const NINE = 57;
