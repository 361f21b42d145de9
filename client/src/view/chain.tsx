import type { JSX } from "preact";
import type { Chain } from "../../../server/src/protocol";
import { moveAmongButtons } from "./arrow-keys";
import { stateClass, type PitchesProps } from "./props";

export function ChainPicture(props: PitchesProps & { chain: Chain }): JSX.Element {
  const { scale, chain, selected, onSelect, player } = props;
  const degrees = chain.rows.flat().map(({ degree }) => degree);
  const home = degrees.includes(selected) ? selected : 0;
  const play = (): void =>
    player.play(degrees.map((degree) => ({ frequencies: [scale.pitches[degree]!.hz!], seconds: 0.4, degree })));
  return (
    <>
      <div
        class="chain"
        role="group"
        aria-label="The pitches in the order of the generator"
        onKeyDown={moveAmongButtons}
      >
        {chain.rows.map((links, part) => (
          <ol key={part}>
            {links.map(({ degree, place, name, skipped }) => (
              <li key={degree} class={skipped > 0 ? "after-gap" : ""}>
                {skipped > 0 && <span class="gap quiet">{skipped} left out</span>}
                <button
                  class={stateClass(degree, props)}
                  tabIndex={degree === home ? 0 : -1}
                  aria-current={degree === selected}
                  onClick={() => onSelect(degree)}
                >
                  <span>
                    <b>{name ?? place}</b> {name && <small>{place}</small>}
                  </span>{" "}
                  <small>{scale.pitches[degree]!.short}</small>
                </button>
              </li>
            ))}
          </ol>
        ))}
      </div>
      <p class="quiet">
        {chain.caption}{" "}
        <button class="link" onClick={play}>
          Play the chain
        </button>
      </p>
    </>
  );
}
