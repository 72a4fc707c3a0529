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

  test("on a phone the steps, the figures and the reading show together, in both chapters", async () => {
    const visitor = await visitBlank({ viewport: { width: 390, height: 720 } });
    const { page } = visitor;
    const choose = (name: string) => page.getByRole("radio", { name }).check();
    await visitor.press("How it works");
    // At the top of the frame, the face goes on beyond it.
    await choose("Tangents");
    const frame = await page.locator(".plane svg").first().boundingBox();
    await page.locator(".query").hover();
    await page.mouse.down();
    await page.mouse.move(frame.x + frame.width / 2, frame.y);
    await page.mouse.up();
    await visitor.sees("reading", /Beyond the frame it has \d+ corner/);
    expect(await page.locator(".beyond.corner").count()).toBeGreaterThan(0);
    expect(await page.locator(".axes").count()).toBe(2);

    for (const viewport of [page.viewportSize(), { width: 740, height: 310 }]) {
      await page.setViewportSize(viewport);
      for (const chapter of ["Lines", "Segments"]) {
        await choose(chapter);
        for (const part of await page.locator(".steps, .plane svg, .reading").all()) {
          expect(await visitor.reaches(part), `${chapter} at ${viewport.width}`).toBe(true);
        }
      }
    }
    await page.getByLabel("Walked").fill("1");
    await visitor.sees("reading", /^(\d+) of \1 edges walked.*1 island/);
    await choose("Cutting");
    await visitor.sees("reading", /\d\d cells in the frame/);
    await choose("Zones");
    expect(await page.locator(".zone").count()).toBeGreaterThan(9);
    await choose("Gluing");
    await visitor.sees("reading", /pieces in \d+ cells/);
  });
}
