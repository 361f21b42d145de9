import { Fragment, type JSX } from "preact";
import type { Fact } from "../../../server/src/protocol";

export function Summary({ facts }: { facts: Fact[] }): JSX.Element {
  return (
    <dl class="summary">
      {facts.map(({ label, value }) => (
        <Fragment key={label}>
          <dt>{label}</dt>
          <dd>
            {value.split(/(?<=,) /).map((part) => (
              <>
                <span>{part}</span>{" "}
              </>
            ))}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
