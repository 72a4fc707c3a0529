import { FileUp } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles } from "../state/files.ts";
import { changeWorkspace } from "../state/workspace.ts";

/** Takes files that are dropped anywhere on the page. */
export function DropZone() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", listener: (event: DragEvent) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          listener(event);
        },
        { signal: listeners.signal },
      );
    on("dragover", () => setOver(true));
    on("dragleave", ({ relatedTarget }) => relatedTarget === null && setOver(false));
    on("drop", ({ dataTransfer }) => {
      setOver(false);
      changeWorkspace({ page: "map" });
      if (dataTransfer?.files.length) openFiles([...dataTransfer.files]);
    });
    return () => listeners.abort();
  }, []);
  return (
    <div class="drop-zone" hidden={!over}>
      <FileUp size={36} aria-hidden />
      <strong>Drop linework, points, or both</strong>
      <p>
        GeoJSON, TopoJSON, Shapefile, FlatGeobuf, GeoPackage, GeoParquet, OSM PBF, DXF, PMTiles, MBTiles, KML,
        GPX, WKT or CSV
      </p>
      <p>Nothing leaves your machine.</p>
    </div>
  );
}
