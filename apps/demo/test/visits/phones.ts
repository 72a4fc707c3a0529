import { expect, test } from "vitest";
import { THEMES } from "../../src/shared/theme.ts";
import { at } from "../support/town.ts";
import { eventually, type Site } from "../support/visits.ts";

const SCREENS = [
  { width: 320, height: 568 },
  { width: 740, height: 310 },
];

export function visitOnPhones({ visitTown, server }: Site): void {
  test("works on a dark phone, and from the keyboard", async () => {
    const visitor = await visitTown({ viewport: { width: 375, height: 720 }, colorScheme: "dark" });
    const { page } = visitor;
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await page.getByRole("application").focus();
    await page.keyboard.press("Enter");
    await visitor.sees("details", "49,236 m²");
    await page.keyboard.press("Escape");
    await page.getByTestId("details").waitFor({ state: "detached" });
    await visitor.press("Controls");
    await page.getByRole("radio", { name: "Points", exact: true }).check();
    await eventually(() => visitor.pixelsIn(THEMES.dark.ramp[5])).toBeGreaterThan(1000);
  });

  test.each([
    [1280, 800, at(5.5, 1.8)],
    [390, 720, at(1, 0.1)],
  ])("at %i by %i the map pans until the card is clear of the pinned block", async (width, height, place) => {
    const visitor = await visitTown({ viewport: { width, height } });
    // The block that will be pinned starts in the corner where the card comes up.
    await visitor.follow({ gap: 3, view: [...(width > height ? at(0, -3) : at(1, 3.5)), 16] });
    await visitor.click(place);
    await visitor.sees("details", "Bounded by");
    const card = await visitor.page.getByTestId("details").boundingBox();
    const [x, y] = await visitor.pixelOf(width > height ? at(6, 0) : at(2, 0));
    expect(width > height ? card.x - x : card.y - y).toBeGreaterThan(0);
  });

  test.each(SCREENS)("at $width by $height every control is within reach", async (viewport) => {
    const visitor = await visitTown({ viewport });
    const { page } = visitor;
    for (const name of [
      "Inspect",
      "Limit",
      "Redo",
      "How it works",
      "Switch to the dark theme",
      "Controls",
      "+",
    ]) {
      expect(await visitor.reaches(page.getByRole("button", { name, exact: true })), name).toBe(true);
    }
    await visitor.click(at(3, 1));
    await visitor.sees("details", "Bounded by");
    expect((await page.getByTestId("details").boundingBox()).height).toBeGreaterThan(190);

    await visitor.press("Controls");
    await visitor.unfold("Export");
    await eventually(() => visitor.reaches(page.getByRole("button", { name: /^Lines/ }))).toBe(true);
    server.hold("counties");
    await page.getByLabel("Data").selectOption("counties");
    await eventually(() => visitor.reaches(page.getByRole("button", { name: "Cancel" }))).toBe(true);
  });

  test.each(SCREENS)("at $width by $height warnings and notices keep their place", async (viewport) => {
    const visitor = await visitTown({ viewport });
    const { page } = visitor;
    await visitor.follow({ sum: "sales", label: "points.ward" });
    await visitor.drop({
      "shops.csv": ["ward,sales,lon,lat", ...[5, 6, "n/a"].map((sales) => `old,${sales},${at(1, 1)}`)].join(
        "\n",
      ),
    });
    expect(await page.textContent(".tally")).toContain("2 warnings");
    expect(await visitor.reaches(page.locator(".legend li").last())).toBe(true);
    await visitor.press("Controls");
    expect(await visitor.reaches(page.getByText("Left out of the sum"))).toBe(true);
    await visitor.press("Forget…");
    if (viewport.width > viewport.height)
      expect(await visitor.reaches(page.locator(".sheet-toggle"))).toBe(true);
    await visitor.press("How it works");
    expect(await page.getByTestId("notice").isVisible()).toBe(false);
  });

  test("the focus outlives the button that held it, and shows on the zoom buttons", async () => {
    const visitor = await visitTown();
    const { page } = visitor;
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
    await visitor.click(at(5, 0.5));
    await page.getByRole("button", { name: "Close gap" }).press("Enter");
    await eventually(focused).toBe("Pinned place");
    await page.getByRole("button", { name: "Unpin" }).press("Enter");
    await eventually(focused).toBe("Map");
    await page.keyboard.press("Tab");
    const outline = await page
      .locator(".ol-zoom :focus")
      .evaluate((button) => getComputedStyle(button).outline);
    expect(outline).toContain("solid 2px");
  });
}
