import { serveFaceLookup } from "../../src/worker.ts";

serveFaceLookup();
