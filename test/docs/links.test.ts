import { existsSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT, projectText } from "../support/cli";

/** `](manual.md#settings)`, but not `](https://example.org)` */
const LOCAL_LINK = /\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g;

/** `### Like scales` */
const HEADING = /^#+ (.*)/gm;

/** What GitHub drops from a heading to make its anchor: the `'` and `.` of `Ableton's .ascl` */
const PUNCTUATION = /[^\p{L}\p{N} _-]/gu;

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => posix.join(folder, name));

function linksOf(page) {
  return [...projectText(page).matchAll(LOCAL_LINK)].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

function anchorsOf(page) {
  const headings = [...projectText(page).matchAll(HEADING)].map(([, heading]) => heading);
  return headings.map((heading) => heading.toLowerCase().replace(PUNCTUATION, "").replaceAll(" ", "-"));
}

function leadsSomewhere({ file, anchor }) {
  return existsSync(join(ROOT, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test.each([".", "docs", "examples"].flatMap(pagesIn))("every link of %s leads to a file or a heading", (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test("the README lists every page of the manual", () => {
  expect(linksOf("README.md").map(({ file }) => file)).toEqual(expect.arrayContaining(pagesIn("docs")));
});
