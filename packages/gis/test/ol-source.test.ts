import { describe, expect, test } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import { measuredOnGround } from "../src/ol/ground.ts";
import { usePage } from "./browser/open-page.ts";

/** Of a thousandth of a degree each way at 60° north, on WGS 84: 55.800 m by 111.412 m. */
const BLOCK = { area: 55.8 * 111.412, perimeter: 2 * (55.8 + 111.412) };
const near = (value: number) => expect.toSatisfy((got) => Math.abs(got / value - 1) < 1e-4, `near ${value}`);

test("a face around a pole is measured as a cap", () => {
  const degree = 111_694;
  const polar = ([x, y]) => [(Math.atan2(y, x) * 180) / Math.PI, 90 - Math.hypot(x, y) / degree];
  const square = JSON.parse("[[-1000,-1000],[1000,-1000],[1000,1000],[-1000,1000],[-1000,-1000]]");
  const measured = measuredOnGround({ area: 1, perimeter: 1, boundary: [] }, [[square]], polar);
  expect(measured).toMatchObject({ area: near(4e6), perimeter: near(8000) });
});

describeInChromium("FaceSource", () => {
  const current = usePage();

  describe.each([false, true])("with a worker: %s", (inWorker) => {
    const inPage = (script) => current.page.evaluate(script, inWorker);

    test("it follows edits, and leaves other faces alone", async () => {
      const log = await inPage(async (inWorker) => {
        const { lines, points, line, point, at, show } = town();
        const [left, right, far] = [point(0.2, 0.5), point(0.8, 0.5), point(2.5, 2.5)];
        points.addFeatures([left, right, far, point(9, 9)]);
        const faceOptions = { lineProperties: ["name"] };
        const faces = show(
          new FaceSource({ lines, points, faceOptions, worker: inWorker ? worker : undefined }),
        );
        await faces.settled();
        const [farFace] = faces.getFacesOf(far);
        const revision = farFace.getRevision();
        let events = [];
        faces.on(["addfeature", "removefeature"], ({ type }) => events.push(type[0]));
        const log = {};
        const step = async (name, edit) => {
          events = [];
          edit();
          await faces.settled();
          const counts = faces.getFeatures().map((face) => face.get("pointCount"));
          log[name] = `${counts.sort().join("")} ${events.sort().join("")}`;
        };
        const divider = line("divider", [0.5, 0], [0.5, 1]);
        await step("divide", () => lines.addFeature(divider));
        await step("rename", () => divider.set("name", "New Street"));
        log.names = faces
          .getFacesOf(left)[0]
          .get("boundary")
          .map((part) => part.properties.name)
          .sort();
        await step("shorten", () => divider.getGeometry().setCoordinates([at(0.5, 0), at(0.5, 0.9)]));
        log.shared = faces.getPointsIn(faces.getFacesOf(left)[0]).includes(right);
        await step("move a point", () => right.getGeometry().setCoordinates(at(1.5, 0.5)));
        await step("remove a point", () => points.removeFeature(right));
        const wall = lines.getFeatureById("column 0");
        await step("open", () => lines.removeFeature(wall));
        await step("close", () => lines.addFeature(wall));
        log.untouched = faces.getFacesOf(far)[0] === farFace && farFace.getRevision() === revision;
        await step("clear points", () => points.clear(true));
        await step("multipoint", () =>
          points.addFeature(new Feature(new MultiPoint([at(0.2, 0.5), at(2.5, 2.5)]))),
        );
        log.indexes = workers.started;
        await step("clear lines", () => lines.clear(true));
        return log;
      });
      expect(log).toEqual({
        divide: "111 aar",
        rename: "111 ",
        names: ["New Street", "column 0", "row 0", "row 1"],
        shorten: "12 arr",
        shared: true,
        "move a point": "111 a",
        "remove a point": "11 r",
        open: "1 r",
        close: "11 a",
        untouched: true,
        "clear points": " rr",
        multipoint: "11 aa",
        indexes: inWorker ? 1 : 0,
        "clear lines": " rr",
      });
    });

    test("after any edits, also while it is busy, it equals a fresh source", async () => {
      const rounds = await inPage(async (inWorker) => {
        const { lines, points, line, point, at } = town({ view: "image" });
        let state = 1;
        const below = (count) => {
          state = (state * 48271) % 2147483647;
          return state % count;
        };
        const place = () => [below(13) / 4, below(13) / 4];
        const any = (source) => source.getFeatures()[below(source.getFeatures().length)];
        const edits = [
          () => lines.addFeature(line(`street ${state}`, place(), place())),
          () => lines.addFeature(line(`street ${state}`, place(), place(), place())),
          () => lines.removeFeature(any(lines)),
          () =>
            any(lines)
              .getGeometry()
              .setCoordinates([at(...place()), at(...place())]),
          () => points.addFeature(point(...place())),
          () => points.removeFeature(any(points)),
          () =>
            any(points)
              .getGeometry()
              .setCoordinates(at(...place())),
        ];
        points.addFeatures(Array.from({ length: 40 }, () => point(...place())));
        const faces = new FaceSource({ lines, points, worker: inWorker ? worker : undefined });
        const summary = (source) =>
          source
            .getFeatures()
            .map((face) =>
              [
                face.getId(),
                face.get("pointCount"),
                face
                  .get("boundary")
                  .map((part) => part.id)
                  .sort(),
              ].join(),
            )
            .sort();
        const rounds = [];
        while (rounds.length < 40) {
          for (let left = 1 + below(4); left > 0; left--) {
            edits[below(edits.length)]();
            for (let wait = below(8); wait > 0; wait--) await (wait === 7 ? new Promise(setTimeout) : null);
          }
          const fresh = new FaceSource({ lines, points });
          await Promise.all([faces.settled(), fresh.settled()]);
          rounds.push([summary(faces), summary(fresh)]);
          fresh.dispose();
        }
        return rounds;
      });
      expect(rounds.flat(2).length).toBeGreaterThan(200);
      for (const [followed, fresh] of rounds) expect(followed).toEqual(fresh);
    });

    test("a bad line fires an error, and removing it mends the source", async () => {
      const result = await inPage(async (inWorker) => {
        const { lines, points, line, point } = town();
        points.addFeature(point(0.2, 0.5));
        const faces = new FaceSource({ lines, points, worker: inWorker ? worker : undefined });
        const errors = [];
        faces.on("error", ({ error }) => errors.push(error.message));
        await faces.settled();
        const bad = line("bad", [0, 0], [1, 1], [Number.NaN, 0]);
        lines.addFeatures([bad, line("divider", [0.5, 0], [0.5, 1])]);
        await faces.settled();
        const areas = [faces.getFeatures()[0].get("area")];
        lines.removeFeature(bad);
        await faces.settled();
        return { errors, areas: [...areas, faces.getFeatures()[0].get("area")] };
      });
      expect(result).toEqual({
        errors: [expect.stringMatching(/"bad".*NaN/)],
        areas: [near(BLOCK.area), near(BLOCK.area / 2)],
      });
    });

    test("disposal, at any moment, leaves no listener, worker or face", async () => {
      const result = await inPage(async (inWorker) => {
        const { lines, points, point, listeners } = town();
        points.addFeature(point(0.5, 0.5));
        const before = listeners(lines) + listeners(points);
        let shown = 0;
        for (const wait of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, "settled"]) {
          const faces = new FaceSource({ lines, points, worker: inWorker ? worker : undefined });
          if (wait === "settled") await faces.settled();
          for (let tick = 0; tick < wait; tick++) await null;
          faces.dispose();
          await faces.settled();
          shown += faces.getFeatures().length;
        }
        return [listeners(lines) + listeners(points) - before, workers.running, shown];
      });
      expect(result).toEqual([0, 0, 0]);
    });
  });

  test.each([
    [{}, BLOCK],
    [{ view: "EPSG:4326" }, BLOCK],
    [{ user: "EPSG:4326" }, BLOCK],
    [{ view: "EPSG:4326", user: "EPSG:3857" }, BLOCK],
    [{ view: "EPSG:4326", origin: [179.9995, 60] }, BLOCK],
    [{ view: "image" }, { area: 10_000, perimeter: 400 }],
  ])("it measures on the ground, and keeps the map's coordinates, in %j", async (projections, block) => {
    const { got, corners } = await current.page.evaluate(async (projections) => {
      const { lines, points, point, at, show } = town(projections);
      points.addFeature(point(0.5, 0.5));
      const faces = show(new FaceSource({ lines, points }));
      await faces.settled();
      const { area, perimeter, boundary, geometry } = faces.getFeatures()[0].getProperties();
      const sides = boundary.reduce((sum, part) => sum + part.length, 0);
      return {
        got: { area, perimeter, sides, extent: geometry.getExtent() },
        corners: [...at(0, 0), ...at(1, 1)],
      };
    }, projections);
    const perimeter = near(block.perimeter);
    expect(got).toEqual({ area: near(block.area), perimeter, sides: perimeter, extent: corners });
  });

  test("its options are in metres and in OpenLayers' terms", async () => {
    const shares = await current.page.evaluate(async () => {
      const { lines, points, line, point, at } = town();
      points.addFeature(point(0.2, 0.5));
      const areaWith = async (faceOptions) => {
        const faces = new FaceSource({ lines, points, faceOptions, worker });
        await faces.settled();
        const area = faces.getFeatures()[0]?.get("area") ?? 0;
        faces.dispose();
        return area;
      };
      const whole = await areaWith({});
      // It stops 1.1 m short, which is 2.2 units of EPSG:3857 here.
      const bridge = line("short", [0.5, 0], [0.5, 0.99]);
      bridge.setProperties({ bridge: "yes", callback: () => {} });
      lines.addFeature(bridge);
      const options = [
        { tolerance: 1 },
        { tolerance: 1.2 },
        { tolerance: 1.2, groundOnly: true },
        { filter: (street) => street.getId() !== "column 1" },
        { limit: [...at(0, 0), ...at(0.25, 3)] },
        { minArea: 6000 },
        { minArea: 6500 },
      ];
      const areas = [];
      for (const one of options) areas.push(await areaWith(one));
      return areas.map((area) => Number((area / whole).toFixed(3)));
    });
    expect(shares).toEqual([1, 0.5, 1, 2, 0.25, 1, 0]);
  });
});
