import { expect, test } from "vitest";
import { examplesIn, withClaims } from "../../../test/support/docs.js";
import { onEveryBuild } from "./builds.js";

const examples = examplesIn("docs/jquery.md");
const codeOf = (heading, isWanted) =>
  examples
    .filter((example) => example.heading === heading && isWanted(example))
    .map(({ code }) => code)
    .join("\n");

// A section with claims is run whole. Where it shows a classic plugin too, that must meet the same claims.
const sections = [...new Set(examples.filter(({ code }) => code.includes("// =>")).map(({ heading }) => heading))];
const runs = sections.flatMap((heading) =>
  ["fnbus", "classic"]
    .filter((form) => form === "fnbus" || codeOf(heading, ({ tags }) => tags.includes(form)))
    .map((form) => ({
      title: `${heading} (${form})`,
      html: codeOf(heading, ({ language }) => language === "html"),
      ...withClaims(codeOf(heading, ({ language, tags }) => language === "js" && (tags[0] ?? form) === form)),
    })),
);

test("every example is run here, but for those of the set-up, real plugins and the types", () => {
  const others = new Set(examples.map(({ heading }) => heading).filter((heading) => !sections.includes(heading)));
  expect([...others]).toEqual([
    "Set-up",
    "Switches for old pages",
    "Select2, jQuery UI and Slick",
    "DataTables",
    "TypeScript",
  ]);
});

onEveryBuild((open) => {
  test("the examples in docs/jquery.md do what they say", { timeout: 180_000 }, async () => {
    const { page, server } = await open();
    for (const { title, html, code, count } of runs) {
      server.routes["/test-script.js"] = `window.library = jQuery.noConflict(true);
        window.example = async ($) => { ${code} };`;
      await page.reload();
      const claims = await page.evaluate(async (html) => {
        await new Promise((ready) => library(() => ready()));
        document.body.innerHTML = html;
        await example(library);
        return claims;
      }, html);
      expect(claims, title).toHaveLength(count);
      for (const { line, actual, expected } of claims) expect(actual, `${title}: ${line}`).toEqual(expected);
    }
  });
});
