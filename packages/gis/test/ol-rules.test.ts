import { expect, test } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import manifest from "../package.json" with { type: "json" };
import { usePage } from "./browser/open-page.ts";

const { peerDependencies, devDependencies } = manifest;

describeInChromium("the newest OpenLayers", () => testRules("ol", devDependencies.ol));
describeInChromium("the lowest OpenLayers that we claim", () =>
  testRules("ol-lowest", peerDependencies.ol.slice(1)),
);

function testRules(ol: string, version: string): void {
  const current = usePage(ol);

  test(`it is ${version}`, async () => expect(await current.page.evaluate("VERSION")).toBe(version));

  test.each(["settled", "rendercomplete"])(
    "%s waits for lines that have a url, also after refresh",
    async (how) => {
      const counts = await current.page.evaluate(async (how) => {
        const { map, lines: streets, points, point } = town();
        const urlOf = (text) => URL.createObjectURL(new Blob([text]));
        const format = new GeoJSON();
        const all = urlOf(format.writeFeatures(streets.getFeatures(), { featureProjection: "EPSG:3857" }));
        const lines = new VectorSource({ url: all, format });
        points.addFeature(point(0.5, 0.5));
        const faces = new FaceSource({ lines, points, worker });
        map.addLayer(new VectorLayer({ source: faces }));
        const counts = [];
        for (const next of [urlOf(format.writeFeatures([])), all, urlOf("not JSON"), all]) {
          await (how === "settled" ? faces.settled() : new Promise((done) => map.once(how, done)));
          counts.push(faces.getFeatures().length);
          lines.setUrl(next);
          lines.refresh();
        }
        return counts;
      }, how);
      expect(counts).toEqual([1, 0, 1, 0]);
    },
  );

  test("after clear, a new point gets its face", async () => {
    const counts = await current.page.evaluate(async () => {
      const { lines, points, point } = town();
      points.addFeature(point(0.5, 0.5));
      const faces = new FaceSource({ lines, points });
      await faces.settled();
      faces.clear();
      points.addFeature(point(0.6, 0.6));
      await faces.settled();
      return faces.getFeatures().map((face) => face.get("pointCount"));
    });
    expect(counts).toEqual([2]);
  });

  test("wrapX: false keeps faces to one copy of the world", async () => {
    const found = await current.page.evaluate(async () => {
      const { map, lines, points, at } = town();
      const found = [new FaceSource({ lines, points, wrapX: false }).getWrapX()];
      const [x, y] = at(0.5, 0.5);
      for (const [wrapX, worlds] of [
        [true, 1],
        [false, 1],
        [false, 0],
      ]) {
        const picker = new FaceInteraction({
          source: lines,
          wrapX,
          condition: () => true,
          toggleCondition: () => false,
        });
        map.addInteraction(picker);
        picker.handleEvent({ map, coordinate: [x + worlds * 2 * Math.PI * 6378137, y] });
        found.push(await new Promise((done) => picker.once("pick", ({ face }) => done(face !== null))));
      }
      return found;
    });
    expect(found).toEqual([false, true, false, true]);
  });

  test("the sources of a second copy of ol give faces", async () => {
    await current.page.evaluate("import('./second-copy.js').then((copy) => { globalThis.copy = copy; })");
    const result = await current.page.evaluate(async () => {
      const { lines, point, show } = town();
      const copied = (features) =>
        new copy.VectorSource({
          features: new copy.GeoJSON().readFeatures(new GeoJSON().writeFeatures(features)),
        });
      const faces = show(
        new FaceSource({ lines: copied(lines.getFeatures()), points: copied([point(0.5, 0.5)]) }),
      );
      await faces.settled();
      return [copy.VectorSource === VectorSource, faces.getFeatures().length];
    });
    expect(result).toEqual([false, 1]);
  });

  test("blocks ignore a footway, and sizes are in ground metres", async () => {
    const [block] = await current.page.evaluate(async () => {
      const { lines, points, line, point } = town();
      const path = line("path", [0.5, 0], [0.5, 1]);
      path.set("highway", "footway");
      lines.addFeature(path);
      points.addFeatures([point(0.2, 0.5), point(0.8, 0.5)]);
      const faceOptions = { blocks: true, maxArea: 7000, measures: ["width"] };
      const faces = new FaceSource({ lines, points, faceOptions });
      await faces.settled();
      return faces.getFeatures().map((face) => [face.get("pointCount"), Math.round(face.get("width"))]);
    });
    expect(block).toEqual([2, 56]);
  });
}
