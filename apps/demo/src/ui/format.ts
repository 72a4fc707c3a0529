import { formatNumber } from "../shared/words.ts";
import { inMetres } from "../state/scene.ts";

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 2 });

export const formatCompact = (value: number) => compact.format(value);

export function formatLength(length: number): string {
  if (!inMetres.value) return `${formatNumber(length)} units`;
  if (length < 1) return `${formatNumber(length * 100)} cm`;
  return length < 10_000 ? `${formatNumber(length)} m` : `${formatNumber(length / 1000)} km`;
}

/** The unit that suits an area, and its size. */
export function areaUnit(area: number): [name: string, size: number] {
  if (!inMetres.value) return ["units²", 1];
  return area < 1e6 ? ["m²", 1] : ["km²", 1e6];
}

export function formatArea(area: number): string {
  const [name, size] = areaUnit(area);
  return `${formatNumber(area / size)} ${name}`;
}

export function formatTime(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** "zoneEdges" and "living_street" as words. */
export function inWords(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
}
