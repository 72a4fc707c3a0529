import { limits } from "../limits.ts";

/** `KEYWORD[value, …, CHILD[…], …]` in the WKT of a coordinate system. */
export interface WktNode {
  /** In upper case. */
  readonly keyword: string;
  readonly values: string[];
  readonly children: WktNode[];
}

/** The first whole node of the text, or undefined if there is none. */
export function parseTree(text: string): WktNode | undefined {
  const token = /[\s,]*(?:(\w+)\s*[[(]|([\])])|"([^"]*(?:""[^"]*)*)"|([^\s,"[\]()]+))/y;
  const open: WktNode[] = [];
  for (let match = token.exec(text); match && open.length < limits.nesting; match = token.exec(text)) {
    const [, keyword, close, quoted, bare] = match;
    const parent = open.at(-1);
    if (keyword) {
      const node = { keyword: keyword.toUpperCase(), values: [], children: [] };
      parent?.children.push(node);
      open.push(node);
    } else if (!parent || (close && open.length === 1)) return parent;
    else if (close) open.pop();
    else parent.values.push(bare ?? quoted.replaceAll('""', '"'));
  }
  return undefined;
}

export const childrenOf = (node: WktNode | undefined, keyword: RegExp): WktNode[] =>
  node?.children.filter((child) => keyword.test(child.keyword)) ?? [];

export const childOf = (node: WktNode | undefined, keyword: RegExp): WktNode | undefined =>
  childrenOf(node, keyword)[0];

/** A name without what dialects vary: case, accents, punctuation, Esri's prefixes and some small words. */
export function plainName(name = ""): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/^(d|gcs)_|[ _](of|ensemble)(?![a-z])/g, "")
    .replace(/[^a-z\d]/g, "");
}
