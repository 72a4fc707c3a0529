import { expect, test } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import { usePage } from "./browser/open-page.ts";

describeInChromium("WorkerFaceLookup", () => {
  const current = usePage();
  const inPage = (script) => current.page.evaluate(script);

  test("it answers and edits as FaceLookup does, from objects and from a file", async () => {
    const [local, ...remote] = await inPage(async () => {
      const [streets, options] = [grid(3), { planar: true, neighbors: true }];
      const line = (...coordinates) => ({ type: "LineString", coordinates });
      const session = async (lookup) => [
        lookup.planar,
        await lookup.locate([0.7, 0.2]),
        await lookup.locate([1, 0.5]),
        await lookup.add(line([0, 0], [1, 1])),
        await lookup.faceAt([0.7, 0.2]),
        await lookup.update(8, line([0.5, 0], [0.5, 0.9])),
        await lookup.looseEnds(0.2),
        await lookup.leaks([0.7, 0.2], { maxWidth: 0.2 }),
        await lookup.remove(0),
        await lookup.locate([0.7, 0.2]),
      ];
      return [
        await session(new FaceLookup(streets, options)),
        await session(await WorkerFaceLookup.open(worker(), streets, options)),
        await session(await WorkerFaceLookup.open(worker(), new Blob([JSON.stringify(streets)]), options)),
      ];
    });
    expect([local[1].face.properties.area, local[4].properties.area, local[9].at]).toEqual([
      1,
      0.5,
      "outside",
    ]);
    expect(remote).toEqual([local, local]);
  });

  test("the page has its turn between the slices of a million segments", async () => {
    const { steps, areas } = await inPage(async () => {
      const steps = [];
      const turn = new MessageChannel();
      let turns = 0;
      turn.port1.onmessage = () => turns++;
      const onProgress = (progress) => {
        steps.push({ ...progress, turns });
        turn.port2.postMessage(0);
      };
      const lookup = await WorkerFaceLookup.open(worker(), grid(707), { onProgress });
      const points = Array.from({ length: 2500 }, (_, i) => [(i % 700) + 0.5, (i % 9) + 0.5]);
      const found = await lookup.locateAll(points, { onProgress });
      return { steps, areas: found.map(({ face }) => face.properties.area) };
    });
    const [sending, locating] = ["sending", "locating"].map((name) =>
      steps.filter(({ phase }) => phase === name),
    );
    expect(sending.length).toBeGreaterThan(30);
    expect(sending.at(-1).turns).toBeGreaterThan(sending.length / 2);
    expect(sending.at(-1)).toMatchObject({ done: 1416, total: 1416 });
    expect(steps.filter(({ phase }) => phase === "indexing").map(({ done }) => done)).toEqual([0, 1]);
    expect(locating.length).toBeGreaterThan(2);
    expect(locating.at(-1)).toMatchObject({ done: 2500, total: 2500 });
    expect(areas).toEqual(Array(2500).fill(1));
  });

  test("cancelling the load, in any phase, ends the worker", async () => {
    const result = await inPage(async () => {
      const failures = [];
      for (const when of ["before", "sending", "indexing"]) {
        const cancel = new AbortController();
        const onProgress = ({ phase }) => phase === when && cancel.abort(new RangeError(when));
        onProgress({ phase: "before" });
        failures.push(
          await failureOf(WorkerFaceLookup.open(worker(), grid(200), { signal: cancel.signal, onProgress })),
        );
      }
      return { failures, workers };
    });
    expect(result).toEqual({
      failures: ["RangeError: before", "RangeError: sending", "RangeError: indexing"],
      workers: { started: 3, running: 0 },
    });
  });

  test("cancelling a search leaves the lookup usable, and closing it leaves no call waiting", async () => {
    const result = await inPage(async () => {
      const lookup = await WorkerFaceLookup.open(worker(), grid(3), { planar: true });
      const cancel = new AbortController();
      let slices = 0;
      const task = {
        signal: cancel.signal,
        onProgress: () => cancel.abort(new RangeError(`after ${++slices}`)),
      };
      const cancelled = await failureOf(lookup.locateAll(Array(50_000).fill([0.5, 0.5]), task));
      const { at } = await lookup.locate([0.5, 0.5]);
      const waiting = failureOf(lookup.locate([0.5, 0.5]));
      lookup.close();
      return [cancelled, slices, at, await waiting, await failureOf(lookup.remove(0)), workers.running];
    });
    const closed = "AbortError: the lookup is closed";
    expect(result).toEqual(["RangeError: after 1", 1, "face", closed, closed, 0]);
  });

  test("bad input and a missing script get errors that say what is wrong", async () => {
    const failures = await inPage(async () => {
      const streets = grid(3);
      streets.features[5].geometry.coordinates[2][0] = Number.NaN;
      const lookup = await WorkerFaceLookup.open(worker(), grid(1));
      return [
        await failureOf(WorkerFaceLookup.open(worker(), streets)),
        await failureOf(WorkerFaceLookup.open(worker(), grid(1), { filter: () => true })),
        await failureOf(WorkerFaceLookup.open(new Worker("missing.js", { type: "module" }), grid(1))),
        await failureOf(lookup.locate([0, Number.NaN])),
        (await lookup.locate([0.5, 0.5])).at,
        workers.running,
      ];
    });
    expect(failures).toEqual([
      expect.stringMatching(/^RangeError: linework feature 5: coordinates\[2\].* NaN/),
      expect.stringMatching(/^RangeError: options.filter cannot be sent/),
      expect.stringMatching(/its script did not load/),
      expect.stringMatching(/^RangeError: .*NaN/),
      "face",
      1,
    ]);
  });
});
