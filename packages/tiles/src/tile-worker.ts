// The program of a pool's thread.
import { parentPort } from "node:worker_threads";
import { type Call, callStep, type Reply } from "./pool.ts";

/** Adds the buffers of all typed arrays in a result, which are moved in place of being copied. */
function addBuffers(value: unknown, buffers: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) buffers.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value)
    for (const part of Object.values(value)) addBuffers(part, buffers);
  return buffers;
}

const reply = (message: Reply) => parentPort?.postMessage(message, [...addBuffers(message, new Set())]);

parentPort?.on("message", (call: Call) =>
  callStep(call).then(
    (result) => reply({ result }),
    (error) => reply({ error, fields: { code: error.code, syscall: error.syscall } }),
  ),
);
