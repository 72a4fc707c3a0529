import { readFileSync } from "node:fs";
import type { FeatureCollection, LineString } from "geojson";

/** Curves as x1 y1 x2 y2, and points as x y. */
export interface Workload {
  readonly curves: Float64Array;
  readonly points: Float64Array;
}

export function readDoubles(path: string): Float64Array {
  const { buffer, byteOffset, length } = readFileSync(path);
  return new Float64Array(buffer, byteOffset, length / Float64Array.BYTES_PER_ELEMENT);
}

type Random = () => number;
type Maker = (u: Random, i: number, n: number) => number[];

/** Lehmer's generator, two steps to a number, which fills a double's mantissa. */
export function random(seed: number): Random {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 7919 + 104729) % modulus;
  const step = () => {
    state = (state * 48271) % modulus;
    return state;
  };
  step();
  return () => (step() - 1 + step() / modulus) / (modulus - 1);
}

function repeat(count: number, width: number, make: (i: number) => number[]): Float64Array {
  const values = new Float64Array(count * width);
  for (let i = 0; i < count; i++) values.set(make(i), i * width);
  return values;
}

function family(curve: Maker, point: Maker) {
  return (n: number, m: number, seed: number): Workload => {
    const u = random(seed);
    return { curves: repeat(n, 4, (i) => curve(u, i, n)), points: repeat(m, 2, (i) => point(u, i, n)) };
  };
}

const inUnitSquare: Maker = (u) => [u(), u()];
const integer = (u: Random, below: number) => Math.floor(u() * below);

function scattered(scale: number) {
  return family((u, _, n) => {
    const [x, y, angle, length] = [u(), u(), Math.PI * u(), scale / Math.sqrt(n)];
    return [x, y, x + length * Math.cos(angle), y + length * Math.sin(angle)];
  }, inUnitSquare);
}

const lattice = family(
  (u) => {
    const [x, y, dx, dy] = [integer(u, 12), integer(u, 12), integer(u, 9) - 4, integer(u, 9) - 4];
    return [x, y, x + dx, y + (dx === 0 && dy === 0 ? 1 : dy)];
  },
  (u) => [integer(u, 52) / 4 - 1, integer(u, 52) / 4 - 1],
);

function nearLattice(n: number, m: number, seed: number): Workload {
  const shift = (value: number, i: number) => value * 0.1 + (i % 2 ? 5400000.3 : 450000.7);
  const { curves, points } = lattice(n, m, seed);
  return { curves: curves.map(shift), points: points.map(shift) };
}

const nearOnePoint = (u: Random) => [0.3 + 1e-9 * u(), 0.7 + 1e-9 * u()];

const pencil = family((u) => {
  const [angle, x, y] = [Math.PI * u(), ...nearOnePoint(u)];
  return [x - Math.cos(angle), y - Math.sin(angle), x + Math.cos(angle), y + Math.sin(angle)];
}, nearOnePoint);

const tangents = family(
  (u, i, n) => {
    const angle = (2 * Math.PI * (i + u() / 2)) / n;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [cos + sin, sin - cos, cos - sin, sin + cos];
  },
  (u) => [2.2 * u() - 1.1, 2.2 * u() - 1.1],
);

const DIAMOND = [1, 0, 0, 1, -1, 0, 0, -1, 1, 0];

const nested = family(
  (_, i) => DIAMOND.slice(2 * (i % 4), 2 * (i % 4) + 4).map((unit) => unit * (1 + (i >> 2))),
  (u, _, n) => [((u() - 0.5) * n) / 3, ((u() - 0.5) * n) / 3],
);

/** Its points are part of the construction, so there are as many as curves, whatever m is. */
function incidences(n: number): Workload {
  const k = Math.max(1, Math.round(Math.cbrt(n / 2)));
  const curves = repeat(2 * k ** 3, 4, (i) => {
    const [slope, offset] = [(i >> 1) % k, Math.floor((i >> 1) / k)];
    const y = offset + (i & 1 ? 1 : -1) * 2 ** -20 * Math.hypot(1, slope);
    return [-1, y - slope, k, y + slope * k];
  });
  return { curves, points: repeat(2 * k ** 3, 2, (i) => [i % k, Math.floor(i / k)]) };
}

const inSquare: Maker = (u) => [2 * u() - 1, 2 * u() - 1];
const squashed = (x: number, y: number) => [x, x + 1e-6 * y];

const loosePencil = family(
  (u) => [...squashed(0, (u() < 0.5 ? -1 : 1) * 10 ** (-12 * u())), ...squashed(1, 2 * u() - 1)],
  (u) => squashed(2.5e-10 * (2 * u() - 1), 2.5e-10 * (2 * u() - 1)),
);

const STRIP_WIDTH = 1e-4;

/** @param slant - How far a strip's side may lean, as a share of the width of all strips. */
function strips(slant: number) {
  return family(
    (u, i, n) => {
      if (i < 2) {
        const x = i ? 0.998 : 0.002;
        return [x + STRIP_WIDTH, x, x - STRIP_WIDTH, x + STRIP_WIDTH];
      }
      if (i % 2) {
        const x = u();
        return [x, x - STRIP_WIDTH * (1 + u()), x + 0.1 / n, x - STRIP_WIDTH * (1 + u())];
      }
      const ends = [1e-4 * u(), 1 - 1e-4 * u()].flatMap((x) => [x, x + (STRIP_WIDTH * (i + u())) / n]);
      if (slant > 0) ends[3] += slant * STRIP_WIDTH * u();
      return ends;
    },
    (u) => {
      const x = 0.01 + 0.98 * u();
      return [x, x + STRIP_WIDTH * (0.02 + 0.96 * u())];
    },
  );
}

const HUBS = [-0.375, -0.25, 0.625, 0.125, -0.125, 0.75];

/** Each curve has a hub exactly at its middle, so no hub is an end, and at most one is the lines' origin. */
const hubs = family((u, i) => {
  const [x, y] = HUBS.slice(2 * (i % 3));
  const [dx, dy] = [u(), 2 * u() - 1].map((value) => Math.round(value * 2 ** 48) / 2 ** 48);
  return [x - dx, y - dy, x + dx, y + dy];
}, inSquare);

/** Seeded inputs of n curves and m points. docs/benchmarks.md says what makes each one hard. */
export const families = {
  chords: family((u) => [u(), u(), u(), u()], inUnitSquare),
  sticks: scattered(3),
  dust: scattered(1),
  lattice,
  nearLattice,
  pencil,
  tangents,
  nested,
  incidences,
  concurrent: family((u, i, n) => [0, 0, ...inSquare(u, i, n)], inSquare),
  nearParallel: family((u) => [2 * u() - 1].flatMap((y) => [0, y, 1, y + 0.3]), inSquare),
  loosePencil,
  strips: strips(0),
  hubs,
  crossedStrips: strips(0.01),
};

export type FamilyName = keyof typeof families;

function segmentsOf({ features }: FeatureCollection<LineString>): Float64Array {
  const values: number[] = [];
  for (const { coordinates } of features.map((feature) => feature.geometry)) {
    for (let i = 1; i < coordinates.length; i++) {
      values.push(coordinates[i - 1][0], coordinates[i - 1][1], coordinates[i][0], coordinates[i][1]);
    }
  }
  return Float64Array.from(values);
}

/** Copies of a map side by side, up to n segments in all. */
function laidOut(map: Float64Array, n: number): Float64Array {
  const pitch = [0, 1].map((axis) => {
    const values = map.filter((_, i) => i % 2 === axis).sort();
    return 1.01 * (values[values.length - 1] - values[0]);
  });
  const perRow = Math.ceil(Math.sqrt((4 * n) / map.length));
  return new Float64Array(4 * n).map((_, i) => {
    const copy = Math.floor(i / map.length);
    return map[i % map.length] + pitch[i % 2] * (i % 2 ? Math.floor(copy / perRow) : copy % perRow);
  });
}

/** Real linework, laid out to n segments or taken once if n is 0, with points beside its lines. */
export function mapWorkload(
  map: FeatureCollection<LineString>,
  n: number,
  m: number,
  seed: number,
): Workload {
  const curves = n === 0 ? segmentsOf(map) : laidOut(segmentsOf(map), n);
  const u = random(seed);
  const points = repeat(m, 2, () => {
    const start = 4 * integer(u, curves.length / 4);
    const [x1, y1, x2, y2] = curves.subarray(start, start + 4);
    const [along, aside] = [u(), 2 * u() - 1];
    return [x1 + along * (x2 - x1) - aside * (y2 - y1), y1 + along * (y2 - y1) + aside * (x2 - x1)];
  });
  return { curves, points };
}

/** Segments as GeoJSON, with those that follow on from each other joined, which suits the peers. */
export function toLinework(curves: Float64Array): FeatureCollection<LineString> {
  const lines: number[][][] = [];
  for (let i = 0; i < curves.length; i += 4) {
    const followsOn = curves[i] === curves[i - 2] && curves[i + 1] === curves[i - 1];
    if (!followsOn) lines.push([[curves[i], curves[i + 1]]]);
    lines[lines.length - 1].push([curves[i + 2], curves[i + 3]]);
  }
  return {
    type: "FeatureCollection",
    features: lines.map((coordinates) => ({
      type: "Feature",
      properties: {},
      geometry: { type: "LineString", coordinates },
    })),
  };
}
