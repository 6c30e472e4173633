import assert from "node:assert/strict";
import { assertAccessible } from "./axe.ts";
import {
  BOOK as book,
  Editor,
  EXERCISE,
  MISTYPED,
  TOTAL,
} from "./editor_support.ts";
import { browserTest, PHONE } from "./support.ts";

browserTest("axe finds nothing in open editors", async ({ open }) => {
  const page = await open("shop/");
  const crashed = await Editor.open(page, TOTAL);
  await page.goto(await crashed.share());
  await crashed.figure.getByText("came from a link").waitFor();
  await crashed.run('console.log(1);\nthrow new Error("No" + 1); // Why.');
  const changed = await Editor.open(page, "shop/legacy.ts");
  await changed.write("1;");
  await changed.share();
  await changed.click("Compiled");
  await changed.figure.getByText("JavaScript from").waitFor();
  await (await Editor.open(page, MISTYPED)).mistakes(/TS2322/);
  const solved = await Editor.open(page, EXERCISE);
  await solved.run("export const double = (n: number) => n + n;");
  await assertAccessible(page);
}, { book });

browserTest(
  "the keyboard goes through the editor and out",
  async ({ open }) => {
    const page = await open("shop/");
    const editor = new Editor(page, TOTAL);
    const press = async (key: string, times: number) => {
      const stops = [];
      for (let n = 0; n < times; n++) {
        await page.keyboard.press(key);
        stops.push(
          await page.locator(":focus").evaluate((focused) =>
            focused.ariaLabel ?? focused.firstChild?.textContent
          ),
        );
      }
      return stops;
    };
    await editor.figure.locator("[data-edit]").press("Enter");
    await editor.figure.locator(".cm-content:focus").waitFor();
    assert.deepEqual(await press("Shift+Tab", 1), ["total.ts"]);
    assert.deepEqual(await press("Shift+Tab", 1), ["Close"]);
    assert.deepEqual(await press("Tab", 7), [
      "total.ts",
      `Source of examples/${TOTAL}`,
      "Run",
      "Step",
      "Compiled",
      "Reset",
      "Share",
    ]);
    // Past the command's copy button and the output.
    await press("Tab", 3);
    assert.equal(await editor.figure.locator(":focus").count(), 0);

    // A button that goes away hands the focus on.
    await editor.write("while (true);");
    await page.keyboard.press("Control+Enter");
    assert.deepEqual(await press("Tab", 3), ["Run", "Step", "Stop"]);
    await page.keyboard.press("Enter");
    await editor.ended();
    assert.deepEqual(await press("Tab", 3), ["Step", "Compiled", "Reset"]);
    await page.keyboard.press("Enter");
    assert.deepEqual(await press("Tab", 2), ["Share", "Undo reset"]);
    assert.deepEqual(await press("Enter", 1), ["Run"]);
  },
  { book },
);

browserTest("on a phone, a run's output is in sight", async ({ open }) => {
  const page = await open("shop/", PHONE);
  const editor = await Editor.open(page, TOTAL);
  await editor.write(`console.log("${"wide ".repeat(40)}");${"\n".repeat(60)}`);
  await page.evaluate("scrollTo(0, 0)");
  await page.keyboard.press("Control+Enter");
  await editor.ended();
  const output = await editor.figure.locator("[data-live] samp").boundingBox();
  const { width, height } = page.viewportSize()!;
  assert(output!.y > 0 && output!.y + output!.height < height);
  assert.equal(
    await page.evaluate("document.documentElement.scrollWidth"),
    width,
  );
}, { book });
