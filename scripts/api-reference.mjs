// Generates the API reference, from the TSDoc of every public entry, as a static site in out/api.
import { join, resolve } from "node:path";
import { Application, Converter } from "typedoc";
import { root } from "./processes.mjs";
import { publicEntries } from "./workspace.mjs";

const out = join(root, "out/api");
const posix = (path) => path.replaceAll("\\", "/");

const app = await Application.bootstrap({
  name: "manyfaces",
  entryPoints: publicEntries.map((entry) => posix(entry.source)),
  tsconfig: join(root, "tsconfig.json"),
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  skipErrorChecking: true,
  // docs/api-report.md lists the types that are reachable but not exported.
  validation: { notExported: false },
});

// A module is named as users import it, not by its file.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.fileName;
  const entry = file && publicEntries.find(({ source }) => source === resolve(file));
  if (entry) reflection.name = entry.specifier;
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, out);
}
if (!project || app.logger.hasErrors()) process.exitCode = 1;
