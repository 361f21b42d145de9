import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { EntropyCurve, EntropyPoint, ViewNote } from "../../../server/src/protocol";
import { send } from "./host";
import type { ToView } from "./messages";
import { Caption, captionWidth } from "./note-name";
import { labelOf, stateClass, type PitchesProps } from "./props";
import { Explained } from "./term";

const PLOT = { width: 480, height: 220 };
/** Past this number of pitches, dots would hide the curve. */
const MOST_LARGE_DOTS = 60;
const LINE_HEIGHT = 14;

export function EntropyPicture(props: PitchesProps): JSX.Element | null {
  const { scale, selected, onSelect } = props;
  const entropy = useEntropy(props);
  if (!entropy) return null;
  const { curve, pitches, centsTicks, natsTicks, caption } = entropy;
  const [lowest, highest] = [natsTicks[0]!, natsTicks.at(-1)!];
  const x = (cents: number): number => (PLOT.width * cents) / curve.at(-1)!.cents;
  const y = (nats: number): number => (PLOT.height * (highest - nats)) / (highest - lowest);
  const place = ({ cents, nats }: EntropyPoint): string => `${x(cents).toFixed(1)},${y(nats).toFixed(1)}`;

  // The curve may be a keystroke behind the scale.
  const shown = pitches.filter(({ degree }) => scale.pitches[degree]);
  const current = shown.find(({ degree }) => degree === selected);
  // Where labels crowd, the selected pitch and the deepest valleys keep theirs.
  const claims = [...(current ? [current] : []), ...shown.toSorted((a, b) => a.nats - b.nats)];
  const labels = withRoom(
    claims.map((pitch) => ({ ...pitch, note: labelOf(scale.pitches[pitch.degree]!, props.showsNames) })),
    x,
  );
  const headroom = 16 + Math.max(36, ...labels.map(({ note }) => captionWidth(note)));

  return (
    <figure class="entropy">
      <svg
        viewBox={`-34 ${-headroom} ${PLOT.width + 58} ${PLOT.height + headroom + 26}`}
        role="img"
        aria-label="The pitches on a curve of harmonic entropy"
      >
        {natsTicks.map((nats) => (
          <g key={nats} transform={`translate(0 ${y(nats)})`}>
            <path class="grid" d={`M0,0H${PLOT.width}`} />
            <text class="aside" x={-20}>
              {nats.toFixed(1)}
            </text>
          </g>
        ))}
        {centsTicks.map((cents) => (
          <text key={cents} class="aside" x={x(cents)} y={PLOT.height + 14}>
            {cents}¢
          </text>
        ))}
        <polyline class="curve" points={curve.map(place).join(" ")} />
        {labels.map(({ degree, cents, nats, note }) => (
          <g key={degree} class={`pitch ${stateClass(degree, props)}`} onClick={() => onSelect(degree)}>
            <path class="grid" d={`M${x(cents)},0V${y(nats)}`} />
            <g transform={`translate(${x(cents)} ${note.engraved ? -14 : -6}) rotate(${note.engraved ? 0 : -90})`}>
              <Caption note={note} anchor={note.engraved ? "middle" : "start"} />
            </g>
          </g>
        ))}
        {shown.map(({ degree, cents, nats }) => (
          <g key={degree} class={`pitch ${stateClass(degree, props)}`} onClick={() => onSelect(degree)}>
            <circle cx={x(cents)} cy={y(nats)} r={shown.length > MOST_LARGE_DOTS ? 1 : 3.5} />
          </g>
        ))}
      </svg>
      <figcaption>
        <p role="status">
          {current && <Explained text={`Degree ${selected}, ${scale.pitches[selected]!.value}: ${current.words}`} />}
        </p>
        <p class="quiet">
          <Explained text={caption} />
        </p>
      </figcaption>
    </figure>
  );
}

/** Those that are clear of every earlier one that is kept. */
function withRoom<Label extends EntropyPoint & { note: ViewNote }>(
  labels: Label[],
  x: (cents: number) => number,
): Label[] {
  const areClear = (a: Label, b: Label): boolean =>
    Math.abs(x(a.cents) - x(b.cents)) >= (room(a.note) + room(b.note)) / 2;
  const kept: Label[] = [];
  for (const label of labels) if (kept.every((other) => areClear(label, other))) kept.push(label);
  return kept;
}

/** The width that a label takes: text is turned on its side, but accidentals are hard to read that way. */
function room(note: ViewNote): number {
  return note.engraved ? captionWidth(note) + 5 : LINE_HEIGHT;
}

/** Asked for while the picture is shown, and again whenever the scale changes. */
function useEntropy({ scale }: PitchesProps): EntropyCurve | undefined {
  const [entropy, setEntropy] = useState<EntropyCurve>();
  useEffect(() => {
    const receive = ({ data }: MessageEvent<ToView>): void => {
      if (data.type === "entropy") setEntropy(data.entropy);
    };
    addEventListener("message", receive);
    send({ type: "wantEntropy" });
    return () => removeEventListener("message", receive);
  }, [scale]);
  return entropy;
}
