import { useEffect, useState } from "preact/hooks";

const ROOM_FOR_TWO_PARTS = "(min-width: 900px)";

export function useIsWide(): boolean {
  const [isWide, setIsWide] = useState(() => matchMedia(ROOM_FOR_TWO_PARTS).matches);
  useEffect(() => {
    const query = matchMedia(ROOM_FOR_TWO_PARTS);
    const update = (): void => setIsWide(query.matches);
    query.addEventListener("change", update);
    update();
    return () => query.removeEventListener("change", update);
  }, []);
  return isWide;
}
