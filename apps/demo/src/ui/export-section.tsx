import { Download, Link } from "lucide-preact";
import { formatAddress } from "../state/address.ts";
import { download, exporting } from "../state/download.ts";
import { notice, reportAs } from "../state/notice.ts";
import { edits, ownPoints, settings, work } from "../state/workspace.ts";
import { Section } from "./fields.tsx";

const EXPORTS = [
  ["geojson", "GeoJSON", "The faces, with their areas and streets"],
  ["csv", "CSV", "One row for each location"],
  ["svg", "SVG", "A picture of the faces"],
  ["lines", "Lines", "The linework with your edits, as GeoJSON"],
] as const;

async function copyLink(): Promise<void> {
  await navigator.clipboard.writeText(new URL(formatAddress(settings.value), location.href).href);
  const partial = edits.value.size > 0 || ownPoints.value || work.value.dropped;
  const details = partial ? ["Your edits and dropped files are not in it."] : [];
  notice.value = { kind: "info", title: "Link copied", details };
}

export function ExportSection() {
  return (
    <Section title="Export" gist="GeoJSON, CSV, SVG, link">
      <div class="exports">
        {EXPORTS.map(([kind, name, about]) => (
          <button
            type="button"
            key={kind}
            aria-busy={exporting.value === kind}
            onClick={() => download(kind)}
          >
            {exporting.value === kind ? <span class="spinner" /> : <Download size={15} aria-hidden />}
            <b>{name}</b> <small>{about}</small>
          </button>
        ))}
        <button
          type="button"
          onClick={() => copyLink().catch(reportAs("Could not copy: use the address bar"))}
        >
          <Link size={15} aria-hidden />
          <b>Copy link</b> <small>The data set, view, seed and options</small>
        </button>
      </div>
    </Section>
  );
}
