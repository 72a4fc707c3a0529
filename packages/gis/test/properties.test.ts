import IndexedPointInAreaLocator from "jsts/org/locationtech/jts/algorithm/locate/IndexedPointInAreaLocator.js";
import Coordinate from "jsts/org/locationtech/jts/geom/Coordinate.js";
import Location from "jsts/org/locationtech/jts/geom/Location.js";
import { describe, expect, test } from "vitest";
import { FaceLookup, facesAt, polygonize } from "../src/index.ts";
import {
  DRAWING_NAMES,
  faultsIn,
  flatArea,
  line,
  messyMap,
  polygonsOf,
  ringArea,
  shuffled,
  toJsts,
} from "./maps.ts";

const SEEDS = Array.from({ length: Number(process.env.MANYFACES_SEEDS ?? 6) }, (_, i) => i + 1);
const FULL = { planar: true, innerEdges: true, connectors: true, neighbors: true };

const outlines = ({ features }) => features.map(({ id, geometry }) => ({ id, geometry }));

describe.each(DRAWING_NAMES.flatMap((name) => [0, undefined, 3].map((tolerance) => [name, tolerance])))(
  "%s linework at tolerance %s",
  (name, tolerance) => {
    test("polygons are valid, wound rightly, and tile the frame without overlap", () => {
      for (const seed of SEEDS) {
        const { features, points } = messyMap(name, seed);
        const limit = { type: "Polygon", coordinates: [features[0].geometry.coordinates] };
        const faces = polygonize(features, { planar: true, tolerance, limit });
        expect(faultsIn(faces), `seed ${seed}`).toEqual([]);
        expect(
          faces.features.reduce((sum, face) => sum + flatArea(face), 0),
          `seed ${seed}`,
        ).toBeCloseTo(10_000, 4);
        for (const rings of faces.features.flatMap(({ geometry }) => polygonsOf(geometry))) {
          expect(rings.filter((ring, i) => ringArea(ring) * (i ? 1 : -1) > 1e-9)).toEqual([]);
        }
        const locators = faces.features.map(
          ({ geometry }) => new IndexedPointInAreaLocator(toJsts(geometry)),
        );
        for (const [x, y] of points) {
          const holders = locators.filter(
            (locator) => locator.locate(new Coordinate(x, y)) === Location.INTERIOR,
          );
          expect(holders, `seed ${seed}`).toHaveLength(1);
        }
      }
    });

    test("the lazy search finds the faces that polygonize does", () => {
      for (const seed of SEEDS) {
        const { features, points } = messyMap(name, seed, { framed: false });
        const options = { ...FULL, tolerance };
        const all = new Map(polygonize(features, options).features.map((face) => [face.id, face]));
        const eager = facesAt(points, features, { ...options, algorithm: "arrangement" });
        expect(facesAt(points, features, { ...options, algorithm: "walk" }), `seed ${seed}`).toEqual(eager);
        for (const index of [0, 1, 2]) {
          const id = eager.features.find(({ properties }) => properties.pointIndices.includes(index))?.id;
          expect(new FaceLookup(features, options).faceAt(points[index]), `seed ${seed}`).toEqual(
            all.get(id) ?? null,
          );
        }
      }
    });

    test("faces and ids do not depend on the order or direction of lines", () => {
      for (const seed of SEEDS) {
        const { features, random } = messyMap(name, seed);
        const mixed = shuffled(features, random).map(({ geometry, id }) =>
          line(geometry.coordinates.toReversed(), id),
        );
        const [first, second] = [features, mixed].map((input) =>
          polygonize(input, { planar: true, tolerance }),
        );
        expect(outlines(second), `seed ${seed}`).toEqual(outlines(first));
      }
    });

    test("an edited lookup answers as a fresh one, and names the faces that changed", () => {
      for (const seed of SEEDS.slice(0, SEEDS.length / 2)) {
        const { features, points, random } = messyMap(name, seed, { framed: seed % 2 === 0 });
        const options = { planar: true, tolerance, connectors: true };
        const spare = features.splice(-3);
        const lookup = new FaceLookup(features, options);
        for (const [step, key] of shuffled([...features.keys()], random)
          .slice(0, 6)
          .entries()) {
          const before = points.map((point) => lookup.faceAt(point));
          const feature = spare[step >> 1];
          const edit =
            step % 3 === 0
              ? lookup.remove(key)
              : step % 3 === 1
                ? lookup.add(feature)
                : lookup.update(key, feature);
          features[edit.key] = step % 3 === 0 ? line([]) : feature;
          const fresh = new FaceLookup(features, options);
          points.forEach((point, i) => {
            const face = lookup.faceAt(point);
            expect(face, `seed ${seed}, step ${step}`).toEqual(fresh.faceAt(point));
            if (before[i] && !edit.changed.includes(before[i].id)) expect(face).toEqual(before[i]);
          });
        }
      }
    });
  },
);
