import { gpxGen, kmlGen } from "@tmcw/togeojson";
import { DOMParser, type Document } from "@xmldom/xmldom";
import { lonLat } from "../crs.ts";
import { FormatError, quote, reasonOf } from "../errors.ts";
import { textOf } from "../input/text.ts";
import { checkSize, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";

function parseXml(text: string): Document {
  let fault = "";
  const parser = new DOMParser({
    onError(level, message, context) {
      if (level === "warning") return;
      fault ||= `at line ${context?.locator?.lineNumber ?? 1}: ${reasonOf(message)}`;
      throw new Error(message);
    },
  });
  try {
    return parser.parseFromString(text.trimStart(), "text/xml");
  } catch (error) {
    throw new FormatError(`the XML is broken or cut off ${fault || `(${reasonOf(error)})`}`);
  }
}

const isNumber = (text: string | null): boolean => Boolean(text?.trim()) && Number.isFinite(Number(text));

/** togeojson leaves out a position that it cannot read, which would change the line unseen. */
function checkPositions(document: Document): void {
  const refuse = (line: number | undefined, position: string) =>
    new FormatError(`line ${line}: the position ${quote(position)} is not a longitude and a latitude`);
  for (const element of Array.from(document.getElementsByTagName("*"))) {
    if (/^(trkpt|rtept|wpt)$/.test(element.tagName)) {
      const position = [element.getAttribute("lon"), element.getAttribute("lat")];
      if (!position.every(isNumber)) throw refuse(element.lineNumber, position.join(" "));
    } else if (element.tagName === "coordinates") {
      // Hand-written files put spaces after the commas within a position.
      const positions = (element.textContent ?? "")
        .split(",")
        .map((part) => part.trim())
        .join(",");
      for (const position of positions.match(/\S+/g) ?? []) {
        const ordinates = position.split(",");
        const isValid = (ordinates.length === 2 || ordinates.length === 3) && ordinates.every(isNumber);
        if (!isValid) throw refuse(element.lineNumber, position);
      }
      element.textContent = positions;
    }
  }
}

/** Without togeojson's own notes, and with the attributes that GDAL wrote under their first names. */
function gpxProperties({ _gpxType, coordinateProperties, ...rest }: Record<string, unknown>) {
  const entries = Object.entries(rest).map(([name, value]) => [name.replace(/^ogr_/, ""), value]);
  const hasTimes = Object.keys(coordinateProperties ?? {}).length > 0;
  return Object.fromEntries(
    hasTimes ? [...entries, ["coordinateProperties", coordinateProperties]] : entries,
  );
}

/** KML and GPX. */
export async function* readXml(reading: Reading): AsyncGenerator<void> {
  const head = new TextDecoder().decode((await reading.bytes.peek(100)).subarray(0, 100));
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  let text = "";
  for await (const piece of textOf(reading, declared)) {
    text += piece;
    checkSize("the XML", text.length, limits.xmlFile);
  }
  const document = parseXml(text);
  const root = document.documentElement?.localName ?? "";
  if (root === "osm") throw new FormatError("this is OSM XML; convert it to OSM PBF, as with `osmium cat`");
  if (!/^(gpx|kml|Document|Folder|Placemark)$/.test(root)) {
    throw new FormatError(`this is XML with the root ${quote(root)}, which is neither KML nor GPX`);
  }
  checkPositions(document);
  reading.format = root === "gpx" ? "GPX" : "KML";
  reading.stated = lonLat;
  let count = 0;
  for (const feature of root === "gpx" ? gpxGen(document) : kmlGen(document)) {
    if (root === "gpx") feature.properties = gpxProperties(feature.properties ?? {});
    reading.add(feature, ++count);
  }
  yield;
}
