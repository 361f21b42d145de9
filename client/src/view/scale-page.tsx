import type { JSX } from "preact";
import type { ScaleFocus } from "../../../server/src/protocol";
import { Overview } from "./overview";
import type { PitchesProps } from "./props";
import { TabContent } from "./tab-content";
import { TabList, useTabs } from "./tabs";
import { Transport } from "./transport";
import { useIsWide } from "./use-is-wide";

interface PageProps extends PitchesProps {
  focus?: ScaleFocus;
  onShowNames: (isOn: boolean) => void;
}

/** A header that stays in sight, and under it the open tab. A wide pane has the overview beside that. */
export function ScalePage({ focus, onShowNames, ...props }: PageProps): JSX.Element {
  const { scale, showsNames } = props;
  const isWide = useIsWide();
  const tabs = useTabs(scale.tabs, isWide);
  const name = scale.description || "Scale";
  return (
    <div class={isWide ? "page wide" : "page"}>
      <header>
        <h1 class="clamped" title={name}>
          {name}
        </h1>
        <p class="headline clamped quiet" title={scale.summary}>
          {scale.summary}
        </p>
        <div class="controls">
          <Transport {...props} />
          <label class="switch" title={scale.namesCaption}>
            <input
              type="checkbox"
              checked={showsNames}
              onChange={(event) => onShowNames(event.currentTarget.checked)}
            />
            Note names
          </label>
        </div>
        <TabList {...tabs} />
      </header>
      {scale.notes.length > 0 && (
        <p class="note" role="status">
          {scale.notes.join(" ")}
        </p>
      )}
      <div class="parts">
        {isWide && (
          <section class="part" aria-label="Overview" tabIndex={0}>
            <Overview {...props} />
          </section>
        )}
        <div key={tabs.open} class="part" role="tabpanel" aria-labelledby={tabs.open} tabIndex={0}>
          <TabContent {...props} tab={tabs.open} focus={focus} />
        </div>
      </div>
    </div>
  );
}
