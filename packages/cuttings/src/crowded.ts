import { Cell } from "./cell.ts";
import type { Plane } from "./plane.ts";
import { linesCrossing } from "./trapezoid.ts";

function inOrder(plane: Plane, sites: Int32Array): Int32Array {
  const compare = (s: number, t: number) => plane.compareSites(s, t);
  const isSorted = sites.every((site, i) => i === 0 || compare(sites[i - 1], site) <= 0);
  return isSorted ? sites : sites.slice().sort(compare);
}

/** Where the slab that starts at `from` ends: as late as the limit allows, and never between copies of a site. */
function slabEnd(plane: Plane, sites: Int32Array, from: number, limit: number): number {
  if (from + limit >= sites.length) return sites.length;
  const isCopy = (at: number) => plane.compareSites(sites[at - 1], sites[at]) === 0;
  let end = from + limit;
  while (end > from && isCopy(end)) end--;
  if (end > from) return end;
  end = from + limit;
  while (end < sites.length && isCopy(end)) end++;
  return end;
}

/** Cuts a cell into slabs of at most `limit` sites, by walls through sites, and returns them. */
export function splitCrowdedCell(plane: Plane, cell: Cell, limit: number): Cell[] {
  const { top, bottom, conflicts } = cell;
  const sites = cell.sites.length > limit ? inOrder(plane, cell.sites) : cell.sites;
  let left = cell.left;
  let from = 0;
  do {
    let end = slabEnd(plane, sites, from, limit);
    // Only the outermost wall can have sites on it from the left, and no slab fits beyond them.
    if (end < sites.length && cell.right && plane.compareSiteToWall(sites[end], cell.right) >= 0)
      end = sites.length;
    const right = end < sites.length ? plane.wall(sites[end]) : cell.right;
    const shape = { top, bottom, left, right };
    const slab = new Cell(
      shape,
      end - from === sites.length ? conflicts : linesCrossing(plane, shape, conflicts),
    );
    slab.sites = sites.subarray(from, end);
    cell.parts.push(slab);
    [left, from] = [right, end];
  } while (from < sites.length);
  return cell.parts;
}
