import { Download, Link } from "lucide-preact";
import { formatAddress } from "../state/address.ts";
import { download, exportFormat, exporting, FORMATS } from "../state/download.ts";
import { notice, reportAs } from "../state/notice.ts";
import { edits, ownPoints, settings, work } from "../state/workspace.ts";
import { Section, Select } from "./fields.tsx";

const EXPORTS = [
  ["faces", "Faces", "With their areas, streets and numbers"],
  ["lines", "Lines", "The linework with your edits"],
  ["csv", "CSV", "One row for each location"],
  ["svg", "SVG", "A picture of the faces"],
] as const;

async function copyLink(): Promise<void> {
  await navigator.clipboard.writeText(new URL(formatAddress(settings.value), location.href).href);
  const partial = edits.value.size > 0 || ownPoints.value || work.value.dropped;
  const details = partial ? ["Your edits and dropped files are not in it."] : [];
  notice.value = { kind: "info", title: "Link copied", details };
}

export function ExportSection() {
  return (
    <Section title="Export" gist="faces, lines, table, picture, link">
      <Select
        label="Format of faces and lines"
        options={Object.entries(FORMATS).map(
          ([format, [title]]) => [format as keyof typeof FORMATS, title] as const,
        )}
        value={exportFormat.value}
        onChange={(format) => {
          exportFormat.value = format;
        }}
      />
      <div class="exports">
        {EXPORTS.map(([kind, name, about]) => (
          <button
            type="button"
            key={kind}
            aria-disabled={exporting.value !== null}
            onClick={() => download(kind)}
          >
            <Download size={15} aria-hidden />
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
