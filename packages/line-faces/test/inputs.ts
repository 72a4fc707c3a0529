import { degenerateCase, randomStream } from "../../../test/support/families.ts";

/** The shared degenerate segments, as lines. */
export function degenerateLines(seed: number, size?: number) {
  const { segments, points } = degenerateCase(seed, size);
  const isLine = (at) => segments[at] !== segments[at + 2] || segments[at + 1] !== segments[at + 3];
  return { curves: segments.filter((_, i) => isLine(i - (i % 4))), points };
}

const tangent = (angle) => {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return [c + s, s - c, c - s, s + c];
};
const whole = (u, below) => Math.floor(u() * below);
const square = (u) => [u(), u()];
const chord = (u) => [u(), u(), u(), u()];
const nearHub = (u) => [0.3 + 1e-12 * u(), 0.7 + 1e-12 * u()];
const lattice = (u) => {
  const [x, y, dx] = [whole(u, 12), whole(u, 12), whole(u, 5)];
  return [x, y, x + dx, y + (dx ? whole(u, 9) - 4 : 1)];
};
const quarters = (u) => [whole(u, 48) / 4, whole(u, 48) / 4];
const projected = (values) => values.map((value, i) => value * 0.1 + (i % 2 ? 5400000.3 : 450000.7));

/** A line and a point of each family. */
const families = {
  chords: [chord, square],
  far: [chord, (u) => square(u).map((value) => (value - 0.5) * 10 ** (8 * u()))],
  pencil: [
    (u) => {
      const [[x, y], dx, dy] = [nearHub(u), u() - 0.5, u() - 0.5];
      return [x - dx, y - dy, x + dx, y + dy];
    },
    nearHub,
  ],
  concurrent: [
    (u) => [0, 0, 1 + whole(u, 40), whole(u, 80) - 40],
    (u) => quarters(u).map((value) => value - 6),
  ],
  tangents: [(u) => tangent(2 * Math.PI * u()), (u) => [2.4 * u() - 1.2, 2.4 * u() - 1.2]],
  parabola: [(_, i) => [i, i * i, i + 1, i * i + 2 * i], (u, _, n) => [whole(u, n), whole(u, n * n)]],
  parallels: [(_, i) => [0, i, 3, i + 1], (u, _, n) => [whole(u, 9), whole(u, 3 * n) / 2 - 9]],
  grid: [(_, i) => (i % 2 ? [i, 0, i, 1] : [0, i, 1, i]), (u, _, n) => [whole(u, 3 * n) / 2 - 9, n * u()]],
  lattice: [lattice, quarters],
  nearLattice: [(u) => projected(lattice(u)), (u) => projected(quarters(u))],
  diagonal: [(u) => [0, 1e-6 * u(), 1, 1 + 1e-6 * u()], (u) => [u()].flatMap((x) => [x, x + 1e-6 * u()])],
  extremes: [
    (u) => chord(u).map((value) => (value - 0.5) * (u() < 0.02 ? 10 ** (600 * u() - 300) : 1)),
    (u) => square(u).map((value) => (value - 0.5) * (u() < 0.05 ? 10 ** (600 * u() - 300) : 1)),
  ],
};

export const familyNames = Object.keys(families);

export function familyCase(name: string, n: number, m: number, seed = 1) {
  const u = randomStream(seed);
  const [curves, points] = [n, m].map((length, kind) =>
    Float64Array.from(Array.from({ length }, (_, i) => families[name][kind](u, i, n)).flat()),
  );
  return { curves, points };
}

/** What tells two results apart, as text, which is quick to compare. */
export const digest = ({ faces, faceOf }) =>
  `${faceOf} / ${faces.map((face) => `${face.key}=${face.boundary().map(({ line }) => line)}`).join(" ")}`;
