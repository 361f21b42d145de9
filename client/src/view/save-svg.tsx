import type { JSX, RefObject } from "preact";
import { send } from "./host";
import { standaloneSvg } from "./standalone-svg";

export function SaveSvg({ picture }: { picture: RefObject<SVGSVGElement> }): JSX.Element {
  return (
    <button class="link" onClick={() => send({ type: "saveCircle", svg: standaloneSvg(picture.current!) })}>
      Save as SVG
    </button>
  );
}
