import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CircleOfFifths, ViewInterval } from "../../../server/src/protocol";
import { moveAmongButtons } from "./arrow-keys";
import { Fifth, Note, Third } from "./fifths-marks";
import { brokenThenWhole } from "./player";
import { stateClass, type PitchesProps } from "./props";
import { SaveSvg } from "./save-svg";
import { Explained } from "./term";

export function FifthsPicture(props: PitchesProps & { fifths: CircleOfFifths }): JSX.Element {
  const { fifths, selected, onSelect, player } = props;
  const { keys, caption } = fifths;
  const svg = useRef<SVGSVGElement>(null);
  const home = keys.find(({ degree }) => degree === selected) ?? keys[0];
  const sounding = ({ words, dyad }: ViewInterval): Pick<MarkProps, "label" | "onPress"> => ({
    label: words,
    onPress: () => player.play(brokenThenWhole(dyad)),
  });
  return (
    <figure class="fifths">
      <svg ref={svg} viewBox="-205 -195 410 390" role="group" aria-label="The circle of fifths">
        <g role="group" aria-label="Fifths" onKeyDown={moveAmongButtons}>
          {keys.map((key, index) => (
            <Mark
              key={index}
              kind={key.fifth.isWolf ? "fifth wolf" : "fifth"}
              isHome={key === home}
              {...sounding(key.fifth)}
            >
              <Fifth fifth={key.fifth} index={index} />
            </Mark>
          ))}
        </g>
        <g role="group" aria-label="Major thirds" onKeyDown={moveAmongButtons}>
          {keys.map((key, index) => (
            <Mark key={index} kind="third" isHome={key === home} {...sounding(key.third)}>
              <Third third={key.third} index={index} />
            </Mark>
          ))}
        </g>
        <g role="group" aria-label="Notes" onKeyDown={moveAmongButtons}>
          {keys.map((key, index) => (
            <Mark
              key={index}
              kind={`key ${stateClass(key.degree, props)}`}
              isHome={key === home}
              label={`${key.name}, degree ${key.degree}`}
              onPress={() => onSelect(key.degree)}
            >
              <Note name={key.name} index={index} />
            </Mark>
          ))}
        </g>
        <text class="aside" y={-6}>
          major
        </text>
        <text class="aside" y={7}>
          thirds
        </text>
      </svg>
      <figcaption class="quiet">
        <Explained text={caption} /> Click a fifth or a third to hear it. <SaveSvg picture={svg} />
      </figcaption>
    </figure>
  );
}

interface MarkProps {
  kind: string;
  label: string;
  /** The Tab key stops here. */
  isHome: boolean;
  onPress: () => void;
  children: ComponentChildren;
}

/** SVG has no button of its own. */
function Mark({ kind, label, isHome, onPress, children }: MarkProps): JSX.Element {
  const pressByKey = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onPress();
  };
  return (
    <g class={kind} role="button" tabindex={isHome ? 0 : -1} onClick={onPress} onKeyDown={pressByKey}>
      <title>{label}</title>
      {children}
    </g>
  );
}
