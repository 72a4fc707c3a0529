import { expect, test } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import { usePage } from "./browser/open-page.ts";

describeInChromium("FaceInteraction", () => {
  const current = usePage();
  const inPage = (script, argument?) => current.page.evaluate(script, argument);

  /** Puts an interaction on the town. Its events are logged with the streets around their faces. */
  const start = ({ inWorker = false, ...projections } = {}) =>
    inPage(
      ({ inWorker, projections }) => {
        Object.assign(globalThis, town(projections), { log: [] });
        globalThis.listenersBefore = listeners(lines);
        globalThis.picker = new FaceInteraction({ source: lines, worker: inWorker ? worker : undefined });
        picker.on(["preview", "pick"], ({ type, face, mapBrowserEvent }) => {
          const streets = face?.get("boundary").map(({ id }) => id.replace(/(?<=^\w)\w* /, ""));
          log.push(`${type} ${streets?.sort().join("") ?? null} by ${mapBrowserEvent.type}`);
        });
        map.addInteraction(picker);
      },
      { inWorker, projections },
    );
  const pixelOf = (x: number, y: number) => inPage(([x, y]) => map.getPixelFromCoordinate(at(x, y)), [x, y]);
  const hover = async (x: number, y: number) => current.page.mouse.move(...(await pixelOf(x, y)));
  const click = async (x: number, y: number) => current.page.mouse.click(...(await pixelOf(x, y)));
  const expectEvents = async (...events: string[]) => {
    await current.page.waitForFunction((count) => log.length >= count, events.length);
    expect(await inPage(() => log.splice(0))).toEqual(events);
  };
  const pickedCount = () => inPage(() => picker.getFeatures().getLength());
  const isPainted = async (x: number, y: number) =>
    inPage(
      (pixel) => {
        map.renderSync();
        return map.hasFeatureAtPixel(pixel);
      },
      await pixelOf(x, y),
    );

  test.each([false, true])("it previews, picks and follows edits; with a worker: %s", async (inWorker) => {
    await start({ inWorker });
    await hover(0.3, 0.5);
    await expectEvents("preview c0c1r0r1 by pointermove");
    expect([await isPainted(0.5, 0.5), await isPainted(1.5, 0.5)]).toEqual([true, false]);

    await click(0.2, 0.5);
    await expectEvents("pick c0c1r0r1 by singleclick");
    await inPage(() => lines.addFeature(line("divider 9", [0.5, 0], [0.5, 1])));
    await expectEvents("preview c0d9r0r1 by pointermove");

    await current.page.keyboard.down("Shift");
    await click(2.5, 2.5);
    await expectEvents("preview c2c3r2r3 by pointermove", "pick c2c3r2r3 by singleclick");
    expect([await pickedCount(), await isPainted(0.8, 0.5)]).toEqual([2, true]);
    await click(2.5, 2.5);
    await current.page.keyboard.up("Shift");
    await expectEvents("pick c2c3r2r3 by singleclick");
    expect(await pickedCount()).toBe(1);

    await click(3.3, 3.3);
    await expectEvents("preview null by pointermove", "pick null by singleclick");
    expect(await pickedCount()).toBe(0);
  });

  test.each([{ view: "EPSG:4326" }, { user: "EPSG:4326" }, { view: "image" }])(
    "it finds the face under the pointer in %j",
    async (projections) => {
      await start(projections);
      await hover(1.5, 2.5);
      await expectEvents("preview c1c2r2r3 by pointermove");
      expect(await isPainted(1.5, 2.5)).toBe(true);
    },
  );

  test("it finds the face in another copy of the world", async () => {
    await start();
    const pixel = await pixelOf(1.5, 2.5);
    await inPage(() => {
      map.getView().adjustCenter([2 * proj.get("EPSG:3857").getExtent()[2], 0]);
      map.renderSync();
    });
    await current.page.mouse.move(...pixel);
    await expectEvents("preview c1c2r2r3 by pointermove");
  });

  test("the preview ends when the pointer leaves or the interaction is switched off", async () => {
    await start();
    await hover(0.5, 0.5);
    await expectEvents("preview c0c1r0r1 by pointermove");
    await current.page.mouse.move(600, 100);
    await expectEvents("preview null by pointermove");
    await hover(0.5, 0.5);
    await expectEvents("preview c0c1r0r1 by pointermove");
    await inPage(() => picker.setActive(false));
    await hover(1.5, 0.5);
    await inPage(() => picker.setActive(true));
    await hover(2.5, 0.5);
    await expectEvents("preview null by pointermove", "preview c2c3r0r1 by pointermove");
  });

  test("a bad line is indexed once, however the pointer moves, until it is mended", async () => {
    await start({ inWorker: true });
    await inPage(() => {
      picker.on("error", ({ error }) => log.push(error.name));
      lines.addFeature(line("bad", [0, 0], [1, 1], [Number.NaN, 0]));
    });
    for (const x of [0.5, 1.5]) {
      await hover(x, 0.5);
      await expectEvents("RangeError");
    }
    expect(await inPage(() => workers.started)).toBe(1);
    await inPage(() => lines.removeFeature(lines.getFeatureById("bad")));
    await expectEvents("preview c1c2r0r1 by pointermove");
  });

  test("a pointer beyond the pole is in no face", async () => {
    await start({ view: "EPSG:4326", origin: [0, 86.4], step: 1 });
    await hover(0.5, 0.5);
    await expectEvents("preview c0c1r0r1 by pointermove");
    await hover(0.5, 3.75);
    await expectEvents("preview null by pointermove");
  });

  test("leaving the map leaves nothing behind, and it can come back", async () => {
    await start({ inWorker: true });
    await click(0.5, 0.5);
    await expectEvents("preview c0c1r0r1 by pointermove", "pick c0c1r0r1 by singleclick");
    await inPage(() => void map.removeInteraction(picker));
    await expectEvents("preview null by pointermove");
    const leftBehind = () => inPage(() => [listeners(lines) - listenersBefore, workers.running]);
    expect([await leftBehind(), await isPainted(0.5, 0.5)]).toEqual([[0, 0], false]);

    await inPage(() => map.addInteraction(picker));
    await hover(1.5, 0.5);
    await expectEvents("preview c1c2r0r1 by pointermove");
    await inPage(() => picker.dispose());
    expect(await leftBehind()).toEqual([0, 0]);
    expect(await inPage(() => map.getInteractions().getArray().includes(picker))).toBe(false);
  });
});
