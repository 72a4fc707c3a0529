import { expect, test } from "vitest";
import { at, town } from "../support/town.ts";
import { eventually, type Site } from "../support/visits.ts";

const TOWN_LINK = `#data=counties&view=${at(3, 1)},17&n=40&seed=3&area=all&gap=3`;

export function visitOverSlowServer({ server, arrive, visitBlank }: Site): void {
  test("a pasted link holds while its data comes, and so does what is typed meanwhile", async () => {
    const visitor = await visitBlank();
    const release = server.hold("counties");
    await visitor.type("Seed", "9");
    await visitor.paste(TOWN_LINK);
    await visitor.sees("activity", /Opening.*50%/);
    expect(await visitor.address()).toContain(TOWN_LINK);
    await visitor.type("How many", "77");
    await visitor.click(at(3, 1));
    release();
    expect(await visitor.settled()).toBe(3);
    await visitor.sees("details", "49,236 m²");
    expect(await visitor.address()).toContain(TOWN_LINK.replace("n=40", "n=77"));
  });

  test("Back and Forward go through views and data sets, loaded or not", async () => {
    server.send("counties", town.features);
    server.hold("countries");
    const visitor = await arrive(TOWN_LINK);
    const { page } = visitor;
    await visitor.settled();
    await visitor.type("Seed", "4");
    await visitor.press("How it works");
    await page.goBack();
    await page.locator(".how").waitFor({ state: "detached" });
    const link = await visitor.address();
    expect(link).toContain(TOWN_LINK.replace("seed=3", "seed=4"));

    await page.getByLabel("Data").selectOption("countries");
    await visitor.sees("activity", "Opening");
    await page.goBack();
    expect([await visitor.settled(), await visitor.address()]).toEqual([3, link]);
    await page.goForward();
    await visitor.sees("activity", "Opening");
    expect(await visitor.address()).toContain("data=countries");
    await visitor.press("Cancel");
    expect([await visitor.settled(), await visitor.address()]).toEqual([3, link]);
  });

  test("a failed load is tried again with the link's settings", async () => {
    server.fail("counties");
    const visitor = await arrive(TOWN_LINK);
    await visitor.sees("notice", /Could not open.*503/);
    await eventually(() => visitor.errors).toEqual([expect.stringContaining("503")]);
    visitor.errors.length = 0;
    server.send("counties", town.features);
    await visitor.press("Try again");
    expect(await visitor.settled()).toBe(3);
    await visitor.page.getByTestId("notice").waitFor({ state: "detached" });
    expect(await visitor.address()).toContain(TOWN_LINK);
  });
}
