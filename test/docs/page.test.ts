import { expect, test } from "vitest";
import { version } from "../../package.json";
import { pageOf, readRepository } from "../../scripts/page";
import { projectText } from "../support/cli";

const SOURCE = `# Name

![A picture](docs/a.png)

Always.

<!-- with a repository -->

See [the manual](docs/manual.md).

<!-- end -->

Between.

<!-- with a repository -->

Clone it.

<!-- end -->
`;

test.each(["\n", "\r\n"])("without a repository, pictures and marked text go (line end %j)", (end) => {
  expect(pageOf(SOURCE.replaceAll("\n", end), undefined)).toBe("# Name\n\nAlways.\n\nBetween.\n\n");
});

test("with a repository, only the marks go", () => {
  expect(pageOf(SOURCE, readRepository("https://example.org/a/b"))).toBe(
    "# Name\n\n![A picture](docs/a.png)\n\nAlways.\n\nSee [the manual](docs/manual.md).\n\nBetween.\n\nClone it.\n\n",
  );
});

test.each([
  "https://example.org/a/b",
  "https://example.org/a/b/",
  "https://example.org/a/b#readme",
  "git+https://example.org/a/b.git",
  "https://name:password@example.org/a/b.git",
])("%s is one repository", (address) => {
  expect(readRepository(address)).toEqual({
    url: "https://example.org/a/b",
    pages: "https://example.org/a/b/blob/HEAD",
    pictures: "https://example.org/a/b/raw/HEAD",
  });
});

test("GitLab has its own paths", () => {
  const { pictures } = readRepository("https://gitlab.example.org/a/b/c");
  expect(pictures).toBe("https://gitlab.example.org/a/b/c/-/raw/HEAD");
});

test.each(["", "a/b", "http://example.org/a/b", "git@example.org:a/b.git", "https://example.org"])(
  "%j is refused",
  (address) => expect(() => readRepository(address)).toThrow("https address"),
);

test("the README alone speaks of nothing that it lacks", () => {
  const page = pageOf(projectText("README.md"), undefined);
  expect(page).toContain("## Install");
  for (const absent of ["](", "<!--", "clone", "npm ", "examples/", "docs/", "anual", "| ---"]) {
    expect(page).not.toContain(absent);
  }
});

test("the changelog opens with this version", () => {
  const headings = projectText("CHANGELOG.md").split("\n");
  expect(headings.find((line) => line.startsWith("## "))).toBe(`## ${version}`);
});
