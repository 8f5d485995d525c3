import { runAsProcess } from "../../../src/cli/main.js";
import { registry } from "./language.js";

await runAsProcess({ registry, worker: new URL("worker.mjs", import.meta.url) });
