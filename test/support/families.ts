// Seeded inputs that favour degeneracy.

/** A repeatable stream of numbers in [0, 1). */
export function randomStream(seed: number): () => number {
  let state = (Math.imul(seed + 1, 2654435761) >>> 0 || 1) % 2147483647;
  const step = () => {
    state = (state * 16807) % 2147483647;
    return state / 2147483647;
  };
  step();
  return () => (step() + step() / 2 ** 22) % 1;
}

type Pick = (below: number) => number;
type Shape = (pick: Pick, u: () => number) => number[];

function path(corners: number[][]): number[] {
  return corners.slice(1).flatMap((corner, i) => [...corners[i], ...corner]);
}

/** Each gives a few segments within about [0, 8]². */
const shapes: Record<string, Shape> = {
  grid: (pick) => [pick(9), pick(9), pick(9), pick(9)],
  short: (pick) => {
    const [x, y] = [pick(17) / 2, pick(17) / 2];
    return [x, y, x + (pick(5) - 2) / 2, y + (pick(5) - 2) / 2];
  },
  street: (pick) => {
    const [at, from, to] = [2 * pick(5), pick(9), pick(9)];
    return pick(2) ? [at, from, at, to] : [from, at, to, at];
  },
  star: (pick) => {
    const [dx, dy, back] = [pick(9) - 4, pick(9) - 4, pick(3) / 2];
    return [4 - back * dx, 4 - back * dy, 4 + dx, 4 + dy];
  },
  nest: (pick) => {
    const [x, y, r] = [3 + pick(2), 4, (1 + pick(12)) / 3];
    const [a, b] = pick(2) ? [r, 0] : [r, r];
    const first = [x + a, y + b];
    return path([first, [x - b, y + a], [x - a, y - b], [x + b, y - a], first]);
  },
  road: (pick) => path(Array.from({ length: 2 + pick(5) }, () => [2 * pick(5), 2 * pick(5)])),
  chord: (_, u) => [8 * u(), 8 * u(), 8 * u(), 8 * u()],
};

const mixtures = [
  ["grid"],
  ["short"],
  ["street"],
  ["star", "street"],
  ["nest", "short", "short"],
  ["road"],
  ["chord", "short"],
  Object.keys(shapes),
];

/** Exact coincidences most of the time; otherwise ones that miss by an ulp, or sit at the ends of the range. */
const placements: ((value: number, axis: number) => number)[] = [
  (value) => value,
  (value) => value - 4,
  (value, axis) => value * 0.1 + (axis ? 5400000.3 : 450000.7),
  (value) => value,
  (value) => value / 3,
  (value) => -value,
  (value, axis) => (value - 4) * (axis ? 2 ** -540 : 2 ** -530),
  (value) => value,
  (value) => (value - 4) * 2 ** 520,
];

/** About `size` segments, some of zero length, and points of which many lie on them. */
export function degenerateCase(seed: number, size = 14): { segments: Float64Array; points: Float64Array } {
  const u = randomStream(seed);
  const pick: Pick = (below) => Math.floor(u() * below);
  const mixture = mixtures[seed % mixtures.length];
  const place = placements[seed % placements.length];
  const flat: number[] = [];
  const count = size / 2 + pick(size);
  while (flat.length < 4 * count) flat.push(...shapes[mixture[pick(mixture.length)]](pick, u));
  const points = Array.from({ length: 4 * size }, () => (pick(4) ? (pick(41) - 4) / 4 : 8 * u()));
  const placed = (values: number[]) => Float64Array.from(values, (value, i) => place(value, i % 2));
  return { segments: placed(flat), points: placed(points) };
}

/**
 * Thin diagonal strips between two bars, with as many ticks beside them that lie in the strips' boxes, and points in
 * the strips. The walk's search for holes looks at every tick for every face.
 * @param slant - How far the strips lean, in widths. With any, they cross.
 */
export function strips(n: number, m: number, slant = 0) {
  const u = randomStream(1);
  const width = 1e-4;
  const segments = Array.from({ length: n }, (_, i) => {
    const x = i < 2 ? 0.002 + 0.996 * i : u();
    if (i < 2) return [x + width, x, x - width, x + width];
    if (i % 2) return [x, x - width * (1 + u()), x + 0.1 / n, x - width * (1 + u())];
    const rise = (width * i) / n;
    return [0, rise, 1, 1 + rise + slant * width * u()];
  });
  const points = Array.from({ length: m }, () => [0.01 + 0.98 * u()].flatMap((x) => [x, x + width * u()]));
  return { segments: Float64Array.from(segments.flat()), points: Float64Array.from(points.flat()) };
}
