#!/usr/bin/env node
// From Node 22.1 on, this saves compiling the bundle at each start.
require("node:module").enableCompileCache?.();
require("../dist/command.cjs");
