const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** For a group that is one stop of the Tab key: the arrows go round its buttons. */
export function moveAmongButtons(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("[tabindex]")];
  buttons.at((buttons.indexOf(event.target as HTMLElement) + move) % buttons.length)?.focus();
}
