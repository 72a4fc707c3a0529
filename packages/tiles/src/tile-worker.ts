// The program of a pool's thread.
import { parentPort, workerData } from "node:worker_threads";
import type { Reply } from "./pool.ts";
import { buffersOfResult, runTask, type Task } from "./task.ts";

const reply = (message: Reply, moved: ArrayBuffer[] = []) => parentPort?.postMessage(message, moved);

parentPort?.on("message", async (task: Task) => {
  try {
    const result = await runTask(workerData, task);
    reply({ result }, buffersOfResult(result));
  } catch (error) {
    reply({ error });
  }
});
