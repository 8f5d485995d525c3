// The entry point of the command.
import { registry } from "../../transforms/index.js";
import { runAsProcess } from "./main.js";
import { tuneV8 } from "./tuning.js";

tuneV8();
void runAsProcess({ registry, worker: new URL("worker.js", import.meta.url) });
