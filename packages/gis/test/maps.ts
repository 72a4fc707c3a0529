// Small maps, and an independent judge of what is made from them.

import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import GeoJSONReader from "jsts/org/locationtech/jts/io/GeoJSONReader.js";
import IsValidOp from "jsts/org/locationtech/jts/operation/valid/IsValidOp.js";
import { seededRandom } from "../../arrangement/src/support/random.ts";

/** "0 0, 4 0" is [[0, 0], [4, 0]]. */
export const path = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));

export const line = (coordinates, id?, properties = {}) => ({
  type: "Feature",
  ...(id === undefined ? {} : { id }),
  properties,
  geometry: {
    type: "LineString",
    coordinates: typeof coordinates === "string" ? path(coordinates) : coordinates,
  },
});

export const collection = (features) => ({ type: "FeatureCollection", features });
export const lines = (...paths) => collection(paths.map((one) => line(one)));
export const polygon = (...rings) => ({ type: "Polygon", coordinates: rings.map(path) });
export const FRAME = "0 0, 18 0, 18 8, 0 8, 0 0";

export const polygonsOf = ({ type, coordinates }) => (type === "Polygon" ? [coordinates] : coordinates);

export function ringArea(ring) {
  const [x0, y0] = ring[0];
  return (
    ring
      .slice(1)
      .reduce((sum, [x, y], i) => sum + (ring[i][0] - x0) * (y - y0) - (x - x0) * (ring[i][1] - y0), 0) / 2
  );
}

export const flatArea = ({ geometry }) =>
  polygonsOf(geometry)
    .flat()
    .reduce((sum, ring) => sum + ringArea(ring), 0);
export const areas = ({ features }) => features.map((face) => Number(flatArea(face).toFixed(6)));

const reader = new GeoJSONReader(new GeometryFactory());
export const toJsts = (geometry) => reader.read(geometry);

/** JSTS's complaint about each invalid feature. */
export const faultsIn = ({ features }) =>
  features.flatMap(({ geometry }) => new IsValidOp(toJsts(geometry)).getValidationError()?.toString() ?? []);

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

const between = (a, b, share) => a.map((value, axis) => value + share * (b[axis] - value));
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Each draws paths about the square from 0 to 100. */
const DRAWINGS = {
  concurrent(random) {
    const hubs = repeat(2, () => [20 + 60 * random(), 20 + 60 * random()]);
    return repeat(9, (i) => {
      const [[x, y], angle] = [hubs[i % 2], Math.PI * random()];
      return [-150, 150].map((reach) => [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
    });
  },
  retraced(random) {
    return repeat(4, (i) =>
      [
        [-10, 100 * random()],
        [110, 100 * random()],
      ].map((end) => (i % 2 ? end.reverse() : end)),
    ).flatMap(([a, b]) => [
      [a, b],
      ...repeat(2, () =>
        repeat(3, random)
          .sort()
          .map((share) => between(a, b, share)),
      ),
    ]);
  },
  lattice(random) {
    const point = () => repeat(2, () => (100 * Math.floor(7 * random())) / 6);
    return repeat(12, () => repeat(2 + Math.floor(2 * random()), point));
  },
  dividers(random) {
    const drawn = [path("0 0, 100 0"), path("0 100, 100 100"), path("0 0, 0 100")];
    const somewhere = () => between(...drawn[Math.floor(random() * drawn.length)], random());
    for (let i = 0; i < 8; i++) drawn.push([somewhere(), somewhere()]);
    return drawn;
  },
  streets(random) {
    const near = (value) => value + 4 * random() - 2;
    return repeat(40, (i) => {
      const [along, across] = [20 * (i % 5), 20 * (1 + (Math.floor(i / 5) % 4))];
      const street = [
        [near(along), near(across)],
        [near(along + 20), near(across)],
      ];
      return i < 20 ? street : street.map((end) => end.reverse());
    });
  },
};

export const DRAWING_NAMES = Object.keys(DRAWINGS);

/** A framed drawing, which the seed may rotate and move to projected coordinates, with points to ask for. */
export function messyMap(name, seed, { framed = true } = {}) {
  const random = seededRandom(seed);
  const angle = seed % 2 ? 2 * Math.PI * random() : 0;
  const [east, north] = seed % 3 ? [431000.1, 5412000.3] : [0, 0];
  const place = ([x, y]) => [
    east + x * Math.cos(angle) - y * Math.sin(angle),
    north + x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const paths = [...(framed ? [path("0 0, 100 0, 100 100, 0 100, 0 0")] : []), ...DRAWINGS[name](random)];
  return {
    features: paths.map((points, id) => line(points.map(place), id)),
    points: repeat(25, () => place([100 * random(), 100 * random()])),
    random,
  };
}
