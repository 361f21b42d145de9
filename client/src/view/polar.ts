/** A point of a picture round the origin. Turns run clockwise from the top. */
export function at(turn: number, radius: number): [x: number, y: number] {
  const round = (value: number): number => Math.round(100 * value) / 100;
  return [round(radius * Math.sin(2 * Math.PI * turn)), round(-radius * Math.cos(2 * Math.PI * turn))];
}

export function spoke(turn: number, from: number, to: number): string {
  return `M${at(turn, from).join()}L${at(turn, to).join()}`;
}

/** The rest of a path that stands at `from`, along the circle. */
export function arcTo(from: number, to: number, radius: number): string {
  return `A${radius},${radius} 0 0 ${to > from ? 1 : 0} ${at(to, radius).join()}`;
}

/** A piece of a ring. */
export function sector(from: number, to: number, inner: number, outer: number): string {
  return `${spoke(from, inner, outer)}${arcTo(from, to, outer)}L${at(to, inner).join()}${arcTo(to, from, inner)}Z`;
}

/** The shorter way round, in turns. */
export function apart(a: number, b: number): number {
  return Math.abs(a - b - Math.round(a - b));
}
