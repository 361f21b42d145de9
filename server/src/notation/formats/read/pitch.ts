export function pitchOfHertz(hertz: number): number {
  return 6900 + 1200 * Math.log2(hertz / 440);
}

export function hertzOfPitch(pitch: number): number {
  return 440 * 2 ** ((pitch - 6900) / 1200);
}
