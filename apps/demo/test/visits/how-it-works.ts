import { expect, test } from "vitest";
import { eventually, type Site } from "../support/visits.ts";

export function visitHowItWorks({ visitBlank }: Site): void {
  test("the second view draws hulls, tangents and cells, and follows a drag", async () => {
    const visitor = await visitBlank();
    const { page } = visitor;
    await visitor.press("How it works");
    await page.getByRole("radio", { name: "Tangents" }).check();
    await visitor.sees("reading", /The face has \d+ edges\./);
    expect(await page.locator(".hull").count()).toBe(2);
    expect(await page.locator(".tangent").count()).toBe(2);

    const outline = () => page.getByTestId("face").getAttribute("points");
    const before = await outline();
    const { x, y, width, height } = await page.locator(".line:not(.faint) > .stroke").first().boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(
      ...(await page
        .locator(".query")
        .boundingBox()
        .then((box) => [box.x, box.y])),
    );
    await page.mouse.up();
    await eventually(outline).not.toBe(before);

    await page.getByRole("radio", { name: "Cutting" }).check();
    const cells = page.locator("[data-testid=cells] polygon");
    const coarse = await cells.count();
    await page.getByLabel("Level").fill("3");
    await visitor.sees("reading", /none crossed by more than [123] of the 24 lines/);
    expect(await cells.count()).toBeGreaterThan(coarse);
    expect(await visitor.address()).toContain("page=how");
  });
}
