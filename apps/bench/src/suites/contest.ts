import { readFileSync } from "node:fs";
import type { Bench, Limits } from "../bench.ts";
import type { Input } from "../inputs.ts";
import type { PeerName } from "../jobs/peers.ts";
import { type Answer, difference, finished, type Outcome, ROUNDING_SLACK } from "../measurement.ts";
import { benchPath } from "../native.ts";
import { cell, count, duration, mebibytes, table, times } from "../report/tables.ts";

const PACKAGES: Record<PeerName, string> = {
  "geos-wasm": "geos-wasm",
  mapshaper: "mapshaper",
  jsts: "jsts",
  turf: "@turf/polygonize",
};

/** The scripts of the two commands. */
export const MANYFACES = benchPath("../../packages/cli/dist/bin.js");
export const MAPSHAPER = benchPath("node_modules/mapshaper/bin/mapshaper");

export const SCRIPT_PEERS = Object.keys(PACKAGES) as PeerName[];

export function peerTitle(peer: PeerName): string {
  const manifest = readFileSync(benchPath(`node_modules/${PACKAGES[peer]}/package.json`), "utf8");
  return `${PACKAGES[peer]} ${JSON.parse(manifest).version}`;
}

export interface Rival {
  readonly title: string;
  readonly isNative: boolean;
  readonly outcome: Outcome;
  /** How its answer differs from the exact one. */
  readonly fault?: string;
}

/** Our two jobs and the peers' one, on one input. */
export interface Contest {
  readonly all: Outcome;
  readonly some: Outcome;
  readonly rivals: readonly Rival[];
  readonly geos?: Outcome;
}

interface Rules extends Limits {
  readonly peers: readonly PeerName[];
  /** Whether ours are `polygonize` and `facesAt`, in place of `allFaces` and `segmentFaces`. */
  readonly geojson?: boolean;
}

export function contest(bench: Bench, input: Input, rules: Rules): Contest {
  const all = bench.job({ kind: rules.geojson ? "polygonize" : "all-faces" }, input);
  const some = bench.job(
    rules.geojson ? { kind: "faces-at" } : { kind: "segments", algorithm: "auto" },
    input,
  );
  const [geos, cgal] = [bench.natives.geos, bench.natives.cgal].map(
    (peer) => peer && { title: peer.title, isNative: true, outcome: bench.native(peer, input, rules) },
  );
  const scripts = rules.peers.map((kind) => ({
    title: peerTitle(kind),
    isNative: false,
    outcome: bench.job({ kind }, input, rules),
  }));

  const exact: Answer = { ...all, ...some, ...cgal?.outcome } as Answer;
  // By default the GeoJSON functions close near misses and drop slivers, so they get the slack of rounding.
  bench.expectAgreement(
    input,
    [all, some, ...(cgal ? [cgal.outcome] : [])],
    rules.geojson ? ROUNDING_SLACK : 0,
  );
  const rivals = [geos ?? [], cgal ?? [], scripts].flat().map((rival) => ({
    ...rival,
    fault: finished(rival.outcome) ? difference(rival.outcome, exact, ROUNDING_SLACK) : undefined,
  }));
  return { all, some, rivals, geos: geos?.outcome };
}

/** A peer's time, and how many times ours it is. */
export function against(seconds: number, ours: Outcome): string {
  return finished(ours) ? `${duration(seconds)} (${times(seconds / ours.seconds)})` : duration(seconds);
}

export function contestTable({ all, some, rivals }: Contest, m: number): string {
  const memory = [all, some].map((run) => cell(run, ({ peakMiB }) => mebibytes(peakMiB))).join(", ");
  const found = [cell(all, (run) => count(run.faces ?? 0)), cell(some, (run) => count(run.facesHit ?? 0))];
  const rows = rivals.map(({ title, outcome, fault }) =>
    finished(outcome)
      ? [
          title,
          against(outcome.buildSeconds ?? outcome.seconds, all),
          against(outcome.seconds, some),
          mebibytes(outcome.peakMiB),
          fault ? `differs: ${fault}` : "agrees",
        ]
      : [title, outcome.failure, "–", "–", "–"],
  );
  return table(
    ["Program", "All faces", `Faces of ${count(m)} points`, "Peak memory", "Answer"],
    [["**manyfaces**", cell(all), cell(some), memory, `${found[0]} faces, ${found[1]} with points`], ...rows],
  );
}
