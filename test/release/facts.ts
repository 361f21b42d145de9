/**
 * What a build offers is a list of facts for each subject: `{"request valueAt": ["inScale: boolean", …]}`.
 * A fact is a name, or a name and what must stay true of it after ": ".
 */

/** A sentence for each recorded fact that no longer holds. Further facts and subjects are additions. */
export function breaches(recorded, current) {
  return Object.entries(recorded).flatMap(([subject, facts]) => {
    const held = current[subject];
    if (!held) return [`${subject} is gone`];
    return facts
      .filter((fact) => !held.includes(fact))
      .map((fact) => {
        const [name] = fact.split(": ");
        const successor = held.find((other) => other.startsWith(`${name}: `));
        return successor ? `${subject}: "${fact}" became "${successor}"` : `${subject}: "${fact}" is gone`;
      });
  });
}

/** The path and type of each plain value in some JSON values, such as `keys[].hz: null|number`. */
export function shapeOf(...values) {
  const types = new Map();
  function visit(value, path) {
    if (Array.isArray(value)) {
      for (const item of value) visit(item, `${path}[]`);
    } else if (value !== null && typeof value === "object") {
      for (const [name, field] of Object.entries(value)) visit(field, path ? `${path}.${name}` : name);
    } else if (value !== undefined) {
      types.set(path, new Set(types.get(path)).add(value === null ? "null" : typeof value));
    }
  }
  for (const value of values) visit(value, "");
  return [...types].map(([path, seen]) => `${path || "result"}: ${[...seen].sort().join("|")}`);
}

/** The words that scripts compare with, such as `code=unsorted`, wherever one of these fields stands. */
export function wordsOf(value, fields = []) {
  const words = new Set();
  JSON.stringify(value, (name, field) => {
    if (fields.includes(name) && typeof field !== "object") words.add(`${name}=${field}`);
    return field;
  });
  return [...words];
}
