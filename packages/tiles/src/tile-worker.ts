// The program of a pool's thread.
import { parentPort } from "node:worker_threads";
import { buffersIn } from "./buffers.ts";
import { type Call, callStep, type Reply } from "./pool.ts";

const reply = (message: Reply) => parentPort?.postMessage(message, [...buffersIn(message)]);

parentPort?.on("message", (call: Call) =>
  callStep(call).then(
    (result) => reply({ result }),
    (error) => reply({ error, fields: { code: error.code, syscall: error.syscall } }),
  ),
);
