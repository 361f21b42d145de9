import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** For a scrolling box: keeps its `.selected` part in sight, without scrolling the page. */
export function useInSight(selection: unknown): RefObject<HTMLDivElement> {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const part = box.current?.querySelector(".selected")?.getBoundingClientRect();
    const frame = box.current?.getBoundingClientRect();
    if (!box.current || !part || !frame) return;
    if (part.top < frame.top + part.height || part.bottom > frame.bottom)
      box.current.scrollTop += part.top - frame.top - frame.height / 2;
    const fits = part.width < frame.width / 2;
    if (fits && (part.left < frame.left || part.right > frame.right))
      box.current.scrollLeft += part.left - frame.left - frame.width / 2;
  }, [selection]);
  return box;
}
