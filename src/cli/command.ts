// The entry point of the command.
import { registry } from "../../transforms/index.js";
import { runAsProcess } from "./main.js";
import { tuneCompiler } from "./tuning.js";

tuneCompiler();
void runAsProcess({ registry, worker: new URL("worker.js", import.meta.url) });
