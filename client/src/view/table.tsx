import type { JSX } from "preact";
import { send } from "./host";
import { InlineNote } from "./note-name";
import { stateClass, type PitchesProps } from "./props";
import { useInSight } from "./use-in-sight";

/** Thousands of rows would make every keystroke slow, so the page with the selection is drawn. */
const PAGE = 128;

export function PitchTable(props: PitchesProps): JSX.Element {
  const { scale, selected, onSelect } = props;
  const last = scale.pitches.length - 1;
  const first = selected - (selected % PAGE);
  const rows = scale.pitches.slice(first, first + PAGE);
  const hasNotes = props.showsNames && scale.pitches.some(({ note }) => note);
  const box = useInSight(selected);
  const move = (event: KeyboardEvent): void => {
    const targets: Record<string, number> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + 12,
      PageUp: selected - 12,
      Home: 0,
      End: last,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(Math.max(0, Math.min(last, target)));
  };
  return (
    <>
      <div class="scroller" ref={box}>
        <table
          class={hasNotes ? "pitches degrees with-notes" : "pitches degrees"}
          role="grid"
          tabIndex={0}
          aria-label="Pitches. The arrow keys select one."
          aria-activedescendant={selected <= last ? `degree-${selected}` : undefined}
          onKeyDown={move}
        >
          <thead>
            <tr>
              <th class="number degree">Degree</th>
              <th>Value</th>
              {hasNotes && <th>Note</th>}
              <th class="number">Cents</th>
              <th class="number">Step</th>
              <th class="number">Hertz</th>
              <th class="name">Name</th>
              <th class="nearest">Nearest</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ degree, value, cents, step, hertz, name, nearest, hz, note }) => (
              <tr
                key={degree}
                id={`degree-${degree}`}
                class={stateClass(degree, props)}
                aria-selected={degree === selected}
                onClick={() => onSelect(degree)}
              >
                <td class="number degree">{degree}</td>
                <td class={hz === undefined ? "value broken" : "value"}>{value}</td>
                {hasNotes && <td>{note && <InlineNote note={note} />}</td>}
                <td class="number">{cents}</td>
                <td class="number">{step}</td>
                <td class="number">{hertz}</td>
                <td class="name" title={name}>
                  {hz === undefined ? "cannot be read" : name}
                </td>
                <td class="nearest">{nearest}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {props.showsNames && <p class="quiet">{scale.namesCaption}</p>}
      <p class="footer">
        {last >= PAGE && (
          <>
            <button class="link" disabled={first === 0} onClick={() => onSelect(first - PAGE)}>
              Previous
            </button>
            <span class="quiet">
              {first} to {first + rows.length - 1} of {last}
            </span>
            <button class="link" disabled={first + PAGE > last} onClick={() => onSelect(first + PAGE)}>
              Next
            </button>
          </>
        )}
        <button class="link" onClick={() => send({ type: "copyTable" })}>
          Copy as Markdown
        </button>
        <button class="link" onClick={() => send({ type: "saveTable" })}>
          Save as CSV
        </button>
      </p>
    </>
  );
}
