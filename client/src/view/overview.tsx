import { Fragment, type JSX } from "preact";
import type { Fact } from "../../../server/src/protocol";
import { Circle } from "./circle";
import { FACTS } from "./glossary";
import type { PitchesProps } from "./props";
import { Term } from "./term";

/** The space in `3 × 203.910¢, 2 × 182.404¢` at which a list had best be broken. */
const AFTER_COMMA = /(?<=,) (?=\d)/;

export function Overview(props: PitchesProps): JSX.Element {
  return (
    <div class="overview">
      <Circle {...props} />
      <dl class="summary">
        {props.scale.facts.map((fact) => (
          <FactRow key={fact.label} {...fact} />
        ))}
      </dl>
    </div>
  );
}

function FactRow({ label, value }: Fact): JSX.Element {
  const meaning = FACTS[label];
  return (
    <>
      <dt>{meaning ? <Term word={label} meaning={meaning} /> : label}</dt>
      <dd>
        {value.split(AFTER_COMMA).map((part, index) => (
          <Fragment key={index}>
            <span>{part}</span>{" "}
          </Fragment>
        ))}
      </dd>
    </>
  );
}
