// Operations whose result is polygons. Each makes a new data set, so that every tool works on it and the old one stays.
import { reproject } from "@manyfaces/formats";
import { clean, type OverlayOptions, overlay, type PolygonizeOptions } from "@manyfaces/gis";
import type { Feature } from "geojson";
import { newKey } from "../shared/key.ts";
import type { DataSet, Job, Label, Scene, Source } from "../shared/model.ts";
import { byPercents, type OnShare, partOf } from "../shared/share.ts";
import { applyEdits, readStored, storeFeatures } from "../shared/stored.ts";
import { formatNumber, plural } from "../shared/words.ts";
import { frameLines } from "./data-set.ts";
import { allFaces, inputsOf, labelsOf, warningsOf } from "./run-job.ts";

export interface Regions {
  readonly dataSet: DataSet;
  readonly remarks: string[];
}

function regionsOf(
  features: Feature[],
  { crs, credit, creditUrl }: Source,
  title: string,
  remarks: string[],
): Regions {
  if (features.length === 0) throw new Error("The result is empty.");
  const source = { key: newKey(), title, crs, credit, creditUrl, parts: storeFeatures(features) };
  return { dataSet: frameLines(features, source), remarks };
}

export async function dissolveFaces(job: Job, label: Label, onShare: OnShare): Promise<Regions> {
  const inputs = await inputsOf(job, partOf(onShare, 0, 0.3));
  const remarks: string[] = [];
  const options: PolygonizeOptions = {
    ...inputs.options,
    labels: labelsOf(label, inputs),
    dissolve: label.column,
    ...(job.sum === null ? {} : { points: inputs.points, sum: [job.sum] }),
    onReport: (report) => remarks.push(...warningsOf(report)),
  };
  const features = allFaces(inputs.paths, options, partOf(byPercents(onShare), 0.3, 0.9));
  const regions = features.map(({ properties: { boundary: _, ...properties }, ...face }) => ({
    ...face,
    properties,
  }));
  const { source } = job.scene;
  return regionsOf(regions, source, `${source.title}, dissolved by ${label.column}`, remarks);
}

type Layer = Pick<Scene, "source" | "edits">;

const polygonsIn = async ({ source, edits }: Layer, onShare: OnShare) =>
  applyEdits(await readStored(source, onShare), edits);

export async function cleanPolygons(layer: Layer, gapWidth: number, onShare: OnShare): Promise<Regions> {
  const { source } = layer;
  const polygons = await polygonsIn(layer, partOf(onShare, 0, 0.3));
  const remarks: string[] = [];
  const { features } = clean(polygons, {
    planar: source.planar,
    gapWidth,
    onReport({ overlaps, gaps, holes, vanished, notPolygons }) {
      remarks.push(
        `Shared out: ${plural(overlaps.count, "overlap")} and ${plural(gaps.count, "gap")}. Wider holes that stay: ${formatNumber(holes)}.`,
      );
      if (vanished.length > 0)
        remarks.push(
          `No ground is left for ${plural(vanished.length, "polygon")}: ${vanished.slice(0, 5).join(", ")}.`,
        );
      if (notPolygons.length > 0)
        remarks.push(`Left out for having no polygon: ${plural(notPolygons.length, "feature")}.`);
    },
  });
  onShare(0.8);
  const kept = features.flatMap(({ geometry, ...feature }) => (geometry ? [{ ...feature, geometry }] : []));
  return regionsOf(kept, source, `${source.title}, cleaned`, remarks);
}

/** The second layer is brought into the first one's coordinate system. */
export async function overlayPolygons(
  first: Layer,
  second: Layer,
  mode: OverlayOptions["mode"],
  onShare: OnShare,
): Promise<Regions> {
  const { source } = first;
  const remarks: string[] = [];
  const onWarning = (warning: string) => remarks.push(warning);
  const own = await polygonsIn(first, partOf(onShare, 0, 0.15));
  const given = await polygonsIn(second, partOf(onShare, 0.15, 0.3));
  const other = await reproject(given, second.source.crs, source.crs, { onWarning });
  const { features } = overlay([own, other], {
    planar: source.planar,
    mode,
    shares: true,
    onReport({ notPolygons, withoutArea }) {
      const unused = notPolygons + withoutArea;
      if (unused > 0) remarks.push(`Left out for having no area: ${plural(unused, "feature")}.`);
    },
  });
  onShare(0.8);
  const pieces = features.map(({ properties: { coveredBy: _, ...properties }, ...piece }) => ({
    ...piece,
    properties,
  }));
  return regionsOf(pieces, source, `${mode} of ${source.title} and ${second.source.title}`, remarks);
}
