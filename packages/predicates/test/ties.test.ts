import { expect, test, vi } from "vitest";
import { randomStream } from "../../../test/support/families.ts";
import { exactPoint, turn } from "../../../test/support/rational.ts";
import { dyadics } from "../src/dyadic.ts";
import { compareCrossings, sideOfCrossing } from "../src/index.ts";

const u = randomStream(1);
const [hubX, hubY] = [0.375, -0.625];
const offset = () => Math.round((u() - 0.5) * 2 ** 50) / 2 ** 50;

test.each([
  ["an end of each", (dx, dy) => [hubX, hubY, hubX + dx, hubY + dy]],
  ["the middle of each", (dx, dy) => [hubX - dx, hubY - dy, hubX + dx, hubY + dy]],
])("ties at a point that is %s need hardly any long arithmetic", (_, through) => {
  const count = 400;
  const curves = Float64Array.from(Array.from({ length: count }, () => through(offset(), offset())).flat());
  const multiply = vi.spyOn(dyadics, "multiply");
  for (let c = 3; c < count; c++) {
    expect(sideOfCrossing(curves, c, c - 1, c - 2)).toBe(0);
    expect(compareCrossings(curves, c, c - 1, c - 2, c - 3)).toBe(0);
  }
  expect(multiply.mock.calls.length).toBeLessThan(2 * count);
  multiply.mockRestore();

  // A line that misses that point by a last bit is still told apart.
  const near = [hubX - 0.25, hubY - 0.125, hubX + 0.25, hubY + 0.125 + 2 ** -53];
  curves.set(near);
  const want = turn(exactPoint(near[0], near[1]), exactPoint(near[2], near[3]), exactPoint(hubX, hubY));
  expect([sideOfCrossing(curves, 0, 1, 2), want]).toEqual([-1, -1]);
});
