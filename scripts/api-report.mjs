// Compares the built packages' API with docs/api-report.md, or with --write refreshes that file.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "./processes.mjs";
import { internalEntries, publicEntries } from "./workspace.mjs";

const REPORT = "docs/api-report.md";
const INTRODUCTION = `# Public API

Every export and flag that releases promise to keep, without its documentation. \`npm run api\` writes this page
from the built packages, and \`npm test\` fails when the two differ.`;
const INTERNAL_INTRODUCTION = `# Internal API

What the packages import from each other. It is not for users, and may change in any minor release.`;

const program = ts.createProgram(
  [...publicEntries, ...internalEntries].map((entry) => entry.types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const byName = (a, b) => (a.name < b.name ? -1 : 1);

function exportsOf({ types }) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))).sort(byName);
}

function isOurDeclaration(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const file = statement.parent;
  return file && ts.isSourceFile(file) && !file.fileName.includes("/node_modules/");
}

/** Adds to `found` the symbols of ours that a declaration mentions. */
function addMentions(node, found) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && resolved(symbol).declarations?.some(isOurDeclaration)) found.add(resolved(symbol));
  ts.forEachChild(node, (child) => addMentions(child, found));
}

/** Without private members, or the numbers that bundling gives to names that clash; tuples on one line. */
function print(symbol) {
  return symbol.declarations
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text, i) => (ts.isVariableDeclaration(symbol.declarations[i]) ? `const ${text};` : text))
    .join("\n")
    .replace(/^(export )?declare |^ +(#private|private [\w ]+);\n|(?<=\w)\$\d+\b/gm, "")
    .replace(/\[\n[^[\]{}]*\]/g, (tuple) => `[${tuple.slice(1, -1).trim().replace(/\s+/g, " ")}]`);
}

/** @param exported - The symbols that have a place of their own in the report. */
function entrySection(entry, exported) {
  const own = exportsOf(entry);
  const reachable = new Set(own.map(resolved));
  for (const symbol of reachable) {
    const isElsewhere = exported.has(symbol) && !own.map(resolved).includes(symbol);
    if (!isElsewhere) for (const node of symbol.declarations) addMentions(node, reachable);
  }
  const unnamed = [...reachable].filter((symbol) => !exported.has(symbol)).sort(byName);
  const blocks = [
    ...own.map((symbol) =>
      symbol.name === "default"
        ? `export default ${resolved(symbol).name};`
        : `export ${print(resolved(symbol))}`,
    ),
    ...unnamed.map((symbol) => `// Reachable, but not exported:\n${print(symbol)}`),
  ];
  return `## ${entry.specifier}\n\n\`\`\`ts\n${blocks.join("\n\n")}\n\`\`\``;
}

function commandSections() {
  const help = (...args) =>
    execFileSync(process.execPath, [join(root, "packages/cli/dist/bin.js"), ...args, "--help"], {
      encoding: "utf8",
    });
  const listed = help().match(/^Commands:\n((?: .*\n)+)/m)[1];
  const commands = listed.match(/(?<=^ {2})(?!help)[a-z-]+/gm);
  return [[], ...commands.map((name) => [name])].map((args) => {
    const flags = help(...args).match(/(?<=^ {2})-\S+(?: \S+)*?(?= {2}|$)/gm);
    return `## ${["manyfaces", ...args].join(" ")}\n\n\`\`\`text\n${flags.join("\n")}\n\`\`\``;
  });
}

function entrySections(entries, earlier = []) {
  const exported = new Set([...earlier, ...entries].flatMap(exportsOf).map(resolved));
  return entries.map((entry) => entrySection(entry, exported));
}

const sections = [
  INTRODUCTION,
  ...entrySections(publicEntries),
  ...commandSections(),
  INTERNAL_INTRODUCTION,
  ...entrySections(internalEntries, publicEntries),
];
const report = `${sections.join("\n\n")}\n`;
if (process.argv.includes("--write")) {
  writeFileSync(join(root, REPORT), report);
} else if (report !== readFileSync(join(root, REPORT), "utf8")) {
  const stdio = ["pipe", "inherit", "inherit"];
  spawnSync("git", ["--no-pager", "diff", "--no-index", REPORT, "-"], { cwd: root, input: report, stdio });
  console.error(`The API differs from ${REPORT}. If that is meant, run "npm run api" and add a changeset.`);
  process.exitCode = 1;
}
