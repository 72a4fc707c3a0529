import { loadSample, type SampleName, samples } from "@manyfaces/samples";
import { defineConfig, type Plugin } from "vite";

/** Writes each sample's features beside the page, so that the site needs nothing but its own files. */
function sampleFiles(): Plugin {
  const names = Object.keys(samples) as SampleName[];
  const json = (name: SampleName) => JSON.stringify(loadSample(name).features);
  return {
    name: "sample-files",
    generateBundle() {
      for (const name of names) {
        this.emitFile({ type: "asset", fileName: `data/${name}.json`, source: json(name) });
      }
    },
    configureServer(server) {
      for (const name of names) {
        server.middlewares.use(`/data/${name}.json`, (_request, response) => response.end(json(name)));
      }
    },
  };
}

export default defineConfig({
  base: "./",
  plugins: [sampleFiles()],
  define: { SAMPLES: JSON.stringify(samples) },
  // The file readers are loaded on demand, which only module workers can do.
  worker: { format: "es" },
  build: { target: "es2023", reportCompressedSize: false, chunkSizeWarningLimit: 1000 },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
