import { gpxGen, kmlGen } from "@tmcw/togeojson";
import { lonLat } from "../../crs.ts";
import { FormatError, quote } from "../../errors.ts";
import { makeFeature } from "../../geometry.ts";
import { textOf } from "../../input/text.ts";
import type { Reading } from "../../reading.ts";
import { checkPositions } from "./positions.ts";
import { type XmlPiece, XmlSplitter } from "./splitter.ts";
import { parseXml, type XmlNode } from "./tree.ts";

/** Without togeojson's own notes, and with the attributes that GDAL wrote under their first names. */
function gpxProperties({ _gpxType, coordinateProperties, ...rest }: Record<string, unknown>) {
  const entries = Object.entries(rest).map(([name, value]) => [name.replace(/^ogr_/, ""), value]);
  const hasTimes = Object.keys(coordinateProperties ?? {}).length > 0;
  return Object.fromEntries(
    hasTimes ? [...entries, ["coordinateProperties", coordinateProperties]] : entries,
  );
}

/** What a feature needs from the rest of its file: the format, the namespaces, and the types of KML's attributes. */
function contextOf(frame: string): { isGpx: boolean; wrap(element: string): string } {
  const isGpx = /<gpx[\s>]/.test(frame);
  const namespaces = new Map(
    Array.from(frame.matchAll(/\s(xmlns:[\w.-]+)\s*=\s*("[^"<]*"|'[^'<]*')/g), ([, name, uri]) => [
      name,
      uri,
    ]),
  );
  const attributes = Array.from(namespaces, ([name, uri]) => ` ${name}=${uri}`).join("");
  const fields = (frame.match(/<SimpleField\s[^<>]*>/g) ?? [])
    .map((tag) => tag.replace(/\/?>$/, "/>"))
    .join("");
  const root = isGpx ? "gpx" : "kml";
  return { isGpx, wrap: (element) => `<${root}${attributes}>${element}<Schema>${fields}</Schema></${root}>` };
}

function checkFrame(frame: string): void {
  const text = frame.trimStart();
  const root = /<([a-z][\w:.-]*)/i.exec(text.replace(/<!--.*?(-->|$)/gs, ""))?.[1];
  if (root === "osm") throw new FormatError("this is OSM XML; convert it to OSM PBF, as with `osmium cat`");
  if (root && !/^(gpx|kml|Document|Folder)$/.test(root)) {
    throw new FormatError(`this is XML with the root ${quote(root)}, which is neither KML nor GPX`);
  }
  // A lone Placemark leaves no frame but the XML declaration.
  if (root) parseXml(text, frame.slice(0, -text.length).split("\n").length, false);
}

/** KML and GPX, a feature at a time. */
export async function* readXml(reading: Reading): AsyncGenerator<void> {
  const head = new TextDecoder().decode((await reading.bytes.peek(100)).subarray(0, 100));
  if (/<osm[\s/>]/.test(head)) checkFrame("<osm/>");
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  const splitter = new XmlSplitter();
  let context = contextOf("");
  let count = 0;
  reading.stated = lonLat;
  function add({ text, line }: XmlPiece): void {
    let document: XmlNode;
    try {
      document = parseXml(context.wrap(text), line);
    } catch (error) {
      if (!/namespace/i.test((error as Error).message)) throw error;
      // It may use a namespace that was declared after the first feature.
      context = contextOf(splitter.frame);
      document = parseXml(context.wrap(text), line);
    }
    checkPositions(reading, document);
    const [feature = makeFeature(null)] = (context.isGpx ? gpxGen : kmlGen)(document as unknown as Document);
    if (context.isGpx) feature.properties = gpxProperties(feature.properties ?? {});
    reading.add(feature, ++count);
  }
  function read(text: string): void {
    for (const piece of splitter.push(text)) {
      if (count === 0) context = contextOf(splitter.frame);
      reading.format = context.isGpx ? "GPX" : "KML";
      add(piece);
    }
  }
  for await (const text of textOf(reading, declared)) if (text !== "") yield read(text);
  read("");
  splitter.finish();
  checkFrame(splitter.frame);
  if (splitter.frame.includes("<NetworkLink")) reading.warn("its links to other KML files are not followed");
}
