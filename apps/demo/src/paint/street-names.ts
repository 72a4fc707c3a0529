import type { Paths } from "@manyfaces/partition";
import type { Theme } from "../shared/theme.ts";
import type { Pen } from "./pen.ts";

interface Run {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** Names claim squares of this many pixels, and no two claim the same. */
const CELL = 18;
const SAME_NAME_DISTANCE = 420;

/** Writes names along straight stretches of the chosen lines, earlier lines first, where there is room. */
export function drawStreetNames(
  pen: Pen,
  paths: Paths,
  named: [path: number, name: string][],
  theme: Theme,
): void {
  pen.useFont("500 10.5px", `${theme.ink}cc`, `${theme.ground}e6`, 3.5);
  const claimed = new Set<string>();
  const placed = new Map<string, Run[]>();
  for (const [path, name] of named) {
    const { width } = pen.context.measureText(name);
    for (const run of straightRuns(pen, paths, path, width + 24)) {
      const twins = placed.get(name) ?? [];
      if (twins.some(({ x, y }) => Math.hypot(x - run.x, y - run.y) < SAME_NAME_DISTANCE)) continue;
      const cells = cellsUnder(run, width + CELL);
      if (cells.some((cell) => claimed.has(cell))) continue;
      for (const cell of cells) claimed.add(cell);
      placed.set(name, [...twins, run]);
      pen.write(name, run.x, run.y, run.angle);
    }
  }
}

/** The middles of stretches of a path that are nearly straight and at least `room` pixels long. */
function straightRuns(pen: Pen, { coordinates, offsets }: Paths, path: number, room: number): Run[] {
  const runs = [];
  let start = 2 * offsets[path];
  let walked = 0;
  const span = (from: number, to: number) => [
    pen.x(coordinates[to]) - pen.x(coordinates[from]),
    pen.y(coordinates[to + 1]) - pen.y(coordinates[from + 1]),
  ];
  for (let i = start + 2; i < 2 * offsets[path + 1]; i += 2) {
    walked += Math.hypot(...span(i - 2, i));
    const [dx, dy] = span(start, i);
    const length = Math.hypot(dx, dy);
    const straight = length > 0.997 * walked;
    if (straight && length < room) continue;
    if (straight) {
      const x = pen.x(coordinates[start]) + dx / 2;
      const y = pen.y(coordinates[start + 1]) + dy / 2;
      runs.push({ x, y, angle: Math.atan(dy / dx) });
    }
    start = i;
    walked = 0;
  }
  return runs;
}

function cellsUnder({ x, y, angle }: Run, width: number): string[] {
  const cells = [];
  for (let along = -width / 2; along <= width / 2; along += CELL / 3) {
    const column = Math.floor((x + along * Math.cos(angle)) / CELL);
    const row = Math.floor((y + along * Math.sin(angle)) / CELL);
    cells.push(`${column} ${row}`, `${column + 1} ${row}`, `${column} ${row + 1}`);
  }
  return cells;
}
