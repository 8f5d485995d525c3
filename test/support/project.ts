import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { PassThrough, Readable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { main } from "../../src/cli/main.js";
import type { Installation } from "../../src/runner/options.js";
import { registry } from "../../transforms/index.js";

const LAUNCHER = fileURLToPath(new URL("../../bin/migrate.js", import.meta.url));
const BUILT_IN: Installation = { registry, worker: new URL("../../dist/worker.js", import.meta.url) };
const NOBODY = 65534;

const UNSET = {
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
  OCAMLPARAM: undefined,
  GITHUB_ACTIONS: undefined,
  // With this, each process would start by reading certificates.
  NODE_EXTRA_CA_CERTS: undefined,
};

export const isRoot = process.getuid?.() === 0;

type Files = Record<string, string | Uint8Array>;

interface Options {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly input?: string | Uint8Array;
}

/** A folder of files to run the command in. It is removed when the test ends. */
export function project(files: Files = {}, command = LAUNCHER, installation = BUILT_IN) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "migrate-test-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  const at = (name: string) => path.join(dir, name);
  const write = (name: string, content: string | Uint8Array) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const env = { ...process.env, ...UNSET };

  return {
    dir,
    command,
    env,
    at,
    write,
    read: (name: string) => fs.readFileSync(at(name), "utf8"),
    bytes: (name: string) => fs.readFileSync(at(name)),
    list: (folder = ".") => fs.readdirSync(at(folder)).sort(),
    /** Calls the command in this process. `diff` is stdout as bytes. */
    async call(args: string[], options: Options = {}) {
      const stdin = Readable.from([Buffer.from(options.input ?? "")]);
      const [stdout, stderr] = [new PassThrough(), new PassThrough()];
      const status = await within(at(options.cwd ?? "."), { ...UNSET, ...options.env }, () =>
        main(args, installation, { stdin, stdout, stderr }),
      );
      const diff = await buffer(stdout.end());
      return { status, stdout: String(diff), stderr: await text(stderr.end()), diff };
    },
    /** The same in a process of the built command, which is far slower. */
    run(args: string[], options: Options = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
        cwd: at(options.cwd ?? "."),
        env: { ...env, ...options.env },
        input: options.input,
        maxBuffer: Infinity,
        timeout: 100_000,
        killSignal: "SIGKILL",
      });
      return { status, stdout: String(stdout), stderr: String(stderr), diff: stdout };
    },
  };
}

/** The folder and the environment belong to the whole process, so two calls must not overlap. */
async function within<Result>(cwd: string, env: NodeJS.ProcessEnv, action: () => Promise<Result>): Promise<Result> {
  const before = { cwd: process.cwd(), env: { ...process.env } };
  process.chdir(cwd);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  try {
    return await action();
  } finally {
    process.chdir(before.cwd);
    for (const name of Object.keys(env)) vi.stubEnv(name, before.env[name]);
  }
}

/** Runs `action` as a user whom permissions bind. */
export async function unprivileged<Result>(action: () => Promise<Result>): Promise<Result> {
  if (isRoot) process.seteuid?.(NOBODY);
  try {
    return await action();
  } finally {
    if (isRoot) process.seteuid?.(0);
  }
}
