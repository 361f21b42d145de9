/** The note that lies so many fifths above C: 6 is F♯, and −2 is B♭. */
export function noteByFifths(fifths: number): string {
  const fromF = fifths + 1;
  const sharps = Math.floor(fromF / 7);
  const letter = "FCGDAEB"[fromF - 7 * sharps]!;
  return letter + (sharps > 0 ? "♯" : "♭").repeat(Math.abs(sharps));
}

export function signed(count: number): string {
  return count > 0 ? `+${count}` : String(count).replace("-", "−");
}
