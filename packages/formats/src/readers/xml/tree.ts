// The little of a DOM that togeojson uses. xmldom's own takes fifty times the memory of its text, and is walked by recursion.
import { DOMParser } from "@xmldom/xmldom";
import { FormatError, reasonOf } from "../../errors.ts";
import { checkNesting, limits } from "../../limits.ts";

const [ELEMENT_NODE, CDATA_SECTION_NODE] = [1, 4];
const NONE: never[] = [];

export class XmlNode {
  readonly tagName: string;
  readonly namespace: string | undefined;
  readonly parentNode: XmlNode | null;
  readonly line: number;
  /** Names and values in turn. */
  pairs: string[] = NONE;
  /** Text stands here as it is. */
  content: (XmlNode | string)[] = NONE;

  constructor(tagName: string, namespace: string | undefined, parentNode: XmlNode | null, line: number) {
    this.tagName = tagName;
    this.namespace = namespace;
    this.parentNode = parentNode;
    this.line = line;
  }

  get nodeType(): number {
    return this.tagName === "#cdata" ? CDATA_SECTION_NODE : ELEMENT_NODE;
  }

  get nodeName(): string {
    return this.tagName;
  }

  get localName(): string {
    return this.tagName.slice(this.tagName.indexOf(":") + 1);
  }

  get childNodes() {
    const content = this.content === NONE ? [] : this.content;
    return Object.assign(content, { item: content.at });
  }

  get attributes(): { name: string; value: string }[] {
    return this.pairs.flatMap((name, i) => (i % 2 === 0 ? { name, value: this.pairs[i + 1] } : []));
  }

  get textContent(): string {
    return this.content.map((child) => (typeof child === "string" ? child : child.textContent)).join("");
  }

  getAttribute(name: string): string | null {
    for (let at = 0; at < this.pairs.length; at += 2) if (this.pairs[at] === name) return this.pairs[at + 1];
    return null;
  }

  /** The elements within this one that pass a test, in order. The recursion is bounded by the limit on nesting. */
  descendants(test: (node: XmlNode) => boolean, found: XmlNode[] = []): XmlNode[] {
    for (const child of this.content) {
      if (typeof child === "string") continue;
      if (test(child)) found.push(child);
      child.descendants(test, found);
    }
    return found;
  }

  getElementsByTagName(name: string): XmlNode[] {
    return this.descendants(({ tagName }) => tagName === name);
  }

  getElementsByTagNameNS(namespace: string, name: string): XmlNode[] {
    return this.descendants(
      (node) =>
        (namespace === "*" || node.namespace === namespace) && (name === "*" || node.localName === name),
    );
  }

  normalize(): void {}

  append(child: XmlNode | string): void {
    if (this.content === NONE) this.content = [child];
    else this.content.push(child);
  }
}

interface SaxAttributes {
  readonly length: number;
  getQName(index: number): string;
  getValue(index: number): string;
}

const ignore = (): void => {};

/** Takes the events of xmldom's parser. That interface is not public, which is why xmldom's version is pinned. */
class TreeBuilder {
  readonly root = new XmlNode("#document", undefined, null, 0);
  readonly doc = {
    documentElement: undefined as XmlNode | undefined,
    createTextNode: ignore,
    appendChild: ignore,
  };
  currentElement?: XmlNode;
  locator = { lineNumber: 0 };
  /** What stopped the parser, which wraps whatever is thrown. */
  fault?: FormatError;
  readonly #firstLine: number;
  readonly #keepsTree: boolean;
  readonly #names = new Map<string, string>();
  #size = 0;
  #depth = 0;
  #isInCdata = false;

  constructor(firstLine: number, keepsTree: boolean) {
    this.#firstLine = firstLine;
    this.#keepsTree = keepsTree;
  }

  get #line(): number {
    return this.#firstLine - 1 + (this.locator.lineNumber || 1);
  }

  /** One string for all the uses of a name. */
  #shared(name: string): string {
    if (!this.#names.has(name)) this.#names.set(name, name);
    return this.#names.get(name) ?? name;
  }

  #keep(child: XmlNode | string, size: number): void {
    if (!this.#keepsTree) return;
    this.#size += size;
    try {
      // The root that wraps a feature does not count.
      if (this.#depth > limits.nesting) checkNesting(`the XML at line ${this.#line}`, this.#depth - 1);
      if (this.#size > limits.xmlNodes) {
        throw new FormatError(
          `the feature at line ${this.#firstLine} has over ${limits.xmlNodes / 1e6} million tags and attributes, which is the limit; split it`,
        );
      }
    } catch (error) {
      this.fault ??= error as FormatError;
      throw error;
    }
    (this.currentElement ?? this.root).append(child);
  }

  startElement(
    namespace: string | undefined,
    _localName: string,
    name: string,
    attributes: SaxAttributes,
  ): void {
    if (!namespace && name.includes(":")) this.error(`the namespace of ${name} is not declared`);
    const element = new XmlNode(
      this.#keepsTree ? this.#shared(name) : name,
      namespace,
      this.currentElement ?? null,
      this.#line,
    );
    if (attributes.length > 0 && this.#keepsTree) {
      element.pairs = new Array(2 * attributes.length);
      for (let i = 0; i < attributes.length; i++) {
        element.pairs[2 * i] = this.#shared(attributes.getQName(i));
        element.pairs[2 * i + 1] = attributes.getValue(i);
      }
    }
    this.#depth++;
    this.#keep(element, 1 + attributes.length);
    this.doc.documentElement ??= element;
    this.currentElement = element;
  }

  endElement(): void {
    this.#depth--;
    this.currentElement = this.currentElement?.parentNode ?? undefined;
  }

  characters(source: string, start: number, length: number): void {
    const text = source.slice(start, start + length);
    if (!this.#keepsTree || !this.currentElement || text === "") return;
    if (!this.#isInCdata) {
      this.currentElement.append(text);
      return;
    }
    const section = new XmlNode("#cdata", undefined, this.currentElement, this.#line);
    section.append(text);
    this.#keep(section, 1);
  }

  startCDATA(): void {
    this.#isInCdata = true;
  }

  endCDATA(): void {
    this.#isInCdata = false;
  }

  setDocumentLocator(locator: { lineNumber: number }): void {
    this.locator = Object.assign(locator, { lineNumber: 0 });
  }

  error(message: string): never {
    this.fault ??= new FormatError(
      `the XML is broken or cut off at line ${this.#line}: ${reasonOf(message)}`,
    );
    throw this.fault;
  }

  fatalError(message: string): never {
    this.error(message);
  }
}

const UNUSED_EVENTS =
  "startDocument endDocument startPrefixMapping endPrefixMapping processingInstruction comment startDTD endDTD warning";
for (const event of UNUSED_EVENTS.split(" ")) Object.assign(TreeBuilder.prototype, { [event]: ignore });

/**
 * @param firstLine - The line of the file on which the text starts.
 * @param keepsTree - If false, the text is only checked, and may nest to any depth.
 */
export function parseXml(text: string, firstLine: number, keepsTree = true): XmlNode {
  const builder = new TreeBuilder(firstLine, keepsTree);
  function domHandler() {
    return builder;
  }
  try {
    new DOMParser({ domHandler }).parseFromString(text, "text/xml");
  } catch (error) {
    throw builder.fault ?? new FormatError(`the XML is broken or cut off (${reasonOf(error)})`);
  }
  return builder.root;
}
