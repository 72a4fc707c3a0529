/// <reference types="vite/client" />

/** Titles and credits of the samples, filled in by the build. */
declare const SAMPLES: typeof import("@manyfaces/samples").samples;
