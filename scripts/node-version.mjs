/** Whether a version, such as "20.19.4", is in a range made of "^20.19.0" and ">=24.0.0", joined by "||". */
export function isInRange(version, range) {
  const majorOf = (text) => Number.parseInt(text);
  return range.split("||").some((part) => {
    const lowest = part.replace(OPERATOR, "");
    const isNewEnough = version.localeCompare(lowest, "en", { numeric: true }) >= 0;
    return isNewEnough && (part.includes(">=") || majorOf(version) === majorOf(lowest));
  });
}

/** The `^` or `>=` before a version, and blanks. */
const OPERATOR = /[^\d.]/g;
