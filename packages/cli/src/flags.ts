import type { OutputFormat } from "@manyfaces/formats";
import type { FaceOptions, OverlayOptions, PolygonizeOptions } from "@manyfaces/gis";

/** The parsed flags of any command. `program.ts` says what each means and which commands have it. */
export interface Flags {
  readonly output?: string[];
  readonly format?: OutputFormat;
  readonly toCrs?: string;
  readonly outputLayer?: string;
  readonly flat?: boolean;
  readonly title?: string;
  readonly credit?: string;
  readonly colorBy?: string;
  readonly quiet?: boolean;

  readonly memory?: number;
  readonly jobs?: number;
  readonly exchange?: string;

  readonly where?: string[];
  readonly layer?: string[];
  readonly crs?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly wktColumn?: string;
  readonly nameField?: string;
  /** The files of --with, each with the reading flags that followed it. */
  readonly with?: readonly { readonly path: string; readonly flags: ReadingFlags }[];

  readonly planar?: boolean;
  readonly tolerance?: number;
  readonly limit?: string;
  readonly groundOnly?: boolean;

  readonly blocks?: boolean;
  readonly mergeSlivers?: boolean;
  readonly snap?: number;
  readonly minArea?: number;
  readonly minWidth?: number;
  readonly maxArea?: number;
  readonly measures?: FaceOptions["measures"];
  readonly groundUnits?: boolean;
  readonly sides?: boolean;
  readonly boundary?: boolean;
  readonly innerEdges?: boolean;
  readonly connectors?: boolean;
  readonly neighbors?: boolean;
  readonly lineProperties?: string[];
  readonly evenOdd?: boolean;
  readonly coveredBy?: boolean;
  readonly coverProperties?: string[];

  readonly gapWidth?: number;
  readonly changes?: string;
  readonly mode?: OverlayOptions["mode"];
  readonly shares?: boolean;

  readonly points?: string;
  readonly point?: [number, number][];
  readonly sample?: number;
  readonly seed?: number;
  readonly pointsLayer?: string;
  readonly pointsCrs?: string;
  readonly pointsEncoding?: string;
  readonly pointsWktColumn?: string;
  readonly xColumn?: string;
  readonly yColumn?: string;
  readonly decimal?: "." | ",";

  readonly sum?: string[];
  readonly mean?: string[];
  readonly min?: string[];
  readonly max?: string[];
  readonly labels?: string;
  readonly labelsLayer?: string;
  readonly labelsCrs?: string;
  readonly labelsEncoding?: string;
  readonly labelProblems?: string;
  readonly dissolve?: string;
  readonly nearest?: boolean;
  readonly adjacency?: string;

  readonly pointProperties?: boolean;
  readonly algorithm?: string;
  readonly lines?: boolean;
  readonly counts?: boolean;
  readonly cutting?: boolean;
  readonly r?: number;
  readonly cutoff?: number;
  readonly leafSize?: number;
  readonly stream?: boolean;
  readonly index?: boolean;
  readonly maxExtent?: number;
  readonly maxWidth?: number;
}

/** The flags that say how to read one file of linework. */
export const READING_FLAGS = [
  "where",
  "layer",
  "crs",
  "encoding",
  "delimiter",
  "wktColumn",
  "nameField",
] as const;
export type ReadingFlags = Pick<Flags, (typeof READING_FLAGS)[number]>;

/** The flags that are options of `gis` as they stand. */
const PASSED_ON = [
  "tolerance",
  "snap",
  "groundOnly",
  "blocks",
  "mergeSlivers",
  "minArea",
  "minWidth",
  "maxArea",
  "measures",
  "sides",
  "innerEdges",
  "connectors",
  "neighbors",
] satisfies (keyof Flags & keyof FaceOptions)[];

/** The options of `gis` that need no file to be read. */
export function faceOptions(flags: Flags): FaceOptions {
  const names = flags.lineProperties ?? [];
  return {
    ...Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]])),
    lineProperties: names.includes("*") || [...new Set(["name", ...names])],
  };
}

/** Whether results name lines elsewhere than in a face's boundary. */
export const namesLines = ({ innerEdges, nearest, adjacency }: Flags): boolean =>
  Boolean(innerEdges || nearest || adjacency);

/** The columns of --sum, --mean, --min and --max. */
export const columnsIn = ({ sum = [], mean = [], min = [], max = [] }: Flags): string[] => [
  ...new Set([...sum, ...mean, ...min, ...max]),
];

/** The options of `gis` that count the outlines round a face, which takes the whole map. */
export function depthOptions({ evenOdd, coveredBy, coverProperties: names }: Flags): PolygonizeOptions {
  return { evenOdd, coveredBy, coverProperties: names && (names.includes("*") || names) };
}

export const SEGMENT_ALGORITHMS = [
  "auto",
  "walk",
  "arrangement",
  "cutting",
  "random-cutting",
  "implicit",
] as const;
export const LINE_ALGORITHMS = [
  "auto",
  "scan",
  "arrangement",
  "dual-cutting",
  "primal-cutting",
  "index",
  "chan",
] as const;
export const FORMATS: readonly OutputFormat[] = [
  "geojson",
  "geojsonl",
  "geojsons",
  "topojson",
  "fgb",
  "gpkg",
  "shp",
  "parquet",
  "svg",
  "csv",
];

/** The numbers of a list such as "1.5,2", or undefined if it is not `length` finite numbers. */
export function numbersIn(text: string, length: number): number[] | undefined {
  const numbers = text
    .split(",")
    .map((part) => (/^\s*[-+.\d][-+.\de]*\s*$/i.test(part) ? Number(part) : Number.NaN));
  return numbers.length === length && numbers.every(Number.isFinite) ? numbers : undefined;
}
