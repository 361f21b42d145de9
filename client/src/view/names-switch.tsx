import type { JSX } from "preact";

interface SwitchProps {
  isOn: boolean;
  /** Which notation it is, or why there are no names. */
  caption: string;
  onChange: (isOn: boolean) => void;
}

export function NamesSwitch({ isOn, caption, onChange }: SwitchProps): JSX.Element {
  return (
    <p class="names-switch">
      <label>
        <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onChange(currentTarget.checked)} /> Note
        names
      </label>{" "}
      {isOn && <span class="quiet">{caption}</span>}
    </p>
  );
}
