import { useEffect } from "preact/hooks";
import type { ScaleView } from "../../../server/src/protocol";
import type { Player } from "./player";

/** By their place, whatever the layout: the home row, the row above it, then the digits. */
const KEYS = [
  ...[..."ASDFGHJKL"].map((letter) => `Key${letter}`),
  "Semicolon",
  ...[..."QWERTYUIOP"].map((letter) => `Key${letter}`),
  ...[..."1234567890"].map((digit) => `Digit${digit}`),
];

/** Plays the scale from the computer keyboard. */
export function useKeyboard(player: Player, scale: ScaleView | undefined): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const down = (event: KeyboardEvent): void => {
      // With a modifier down it is a shortcut, and macOS sends no key-up for the other keys.
      if (event.ctrlKey || event.metaKey || event.altKey) return player.liftAll();
      if (event.code === "Escape") return player.stop();
      const degree = KEYS.indexOf(event.code);
      const hz = scale?.keyboard[degree];
      if (scale && hz && !event.repeat) player.press(event.code, hz, degree % Math.max(1, scale.pitches.length - 1));
    };
    addEventListener("keydown", down, options);
    addEventListener("keyup", ({ code }) => player.lift(code), options);
    // A key that is lifted elsewhere is never reported here.
    addEventListener("blur", () => player.liftAll(), options);
    return () => listening.abort();
  }, [player, scale]);
}
