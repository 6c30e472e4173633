import assert from "node:assert/strict";
import axe from "axe-core";
import type { Page } from "./support.ts";

/** Checks with every rule in the light theme, and those on colour in the dark. */
export async function assertAccessible(page: Page) {
  await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async (isDark) => {
      const options = {
        resultTypes: ["violations"],
        ...isDark && { runOnly: ["color-contrast", "link-in-text-block"] },
      };
      return (await globalThis.axe.run(options)).violations;
    }, colorScheme === "dark");
    found.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${colorScheme}, ${id}: ${html.slice(0, 160)}`)
      ),
    );
  }
  assert.deepEqual(found, []);
}
