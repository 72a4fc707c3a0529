import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSample, type SampleName } from "@manyfaces/samples";
import { type FamilyName, families, mapWorkload, readDoubles, toLinework } from "./workloads.ts";

/** A family or a map, with n curves (0 for a map as it is) and m points. */
export interface Input {
  readonly name: FamilyName | SampleName;
  readonly n: number;
  readonly m: number;
}

export interface InputFiles {
  readonly curves: string;
  readonly points: string;
  /** Written only for the jobs that read GeoJSON. */
  readonly linework: string;
}

const isFamily = (name: string): name is FamilyName => Object.hasOwn(families, name);

/** Inputs as files in a temporary folder, made once, so that every program reads the same bytes. */
export class InputStore {
  readonly folder = mkdtempSync(join(tmpdir(), "manyfaces-bench-"));
  readonly seed: number;

  constructor(seed: number) {
    this.seed = seed;
  }

  files({ name, n, m }: Input): InputFiles {
    const stem = join(this.folder, `${name}-${n}-${m}`);
    const files = { curves: `${stem}.curves`, points: `${stem}.points`, linework: `${stem}.geojson` };
    if (!existsSync(files.curves)) {
      const { curves, points } = isFamily(name)
        ? families[name](n, m, this.seed)
        : mapWorkload(loadSample(name), n, m, this.seed);
      writeFileSync(files.curves, curves);
      writeFileSync(files.points, points);
    }
    return files;
  }

  filesWithLinework(input: Input): InputFiles {
    const files = this.files(input);
    if (!existsSync(files.linework)) {
      const { name, n } = input;
      const linework = !isFamily(name) && n === 0 ? loadSample(name) : toLinework(readDoubles(files.curves));
      writeFileSync(files.linework, JSON.stringify(linework));
    }
    return files;
  }

  delete(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
