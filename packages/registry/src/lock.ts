import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** How long a silent claim counts. It matters where a process id says nothing: another machine, or an id used again. */
const LEASE_MS = 30_000;
const CLAIM = /^lock-(\d+)-\w+-(.*)$/;

export interface Lock {
  /** Shows that the holder is alive. It throws if the lock has passed to another, so call it before each write. */
  renew(): void;
  release(): void;
}

/**
 * Waits until this process alone may write. Each contender puts a claim in the folder and wins if it then sees no other.
 * A claim names its process, so a killed holder is passed at once and a busy one is not; and no name is used twice,
 * so clearing a dead claim cannot remove a live one. Claims are empty folders, which git does not see.
 */
export async function acquireLock(folder: string): Promise<Lock> {
  let created: string | undefined;
  for (let attempt = 1; ; attempt++) {
    const name = `lock-${process.pid}-${Math.random().toString(36).slice(2)}0-${machineName()}`;
    const claim = path.join(folder, name);
    if (!isLocked(folder)) {
      try {
        const first = fs.mkdirSync(claim, { recursive: true });
        created ??= first;
      } catch (error) {
        // The last holder removed the folder just then.
        if ((error as NodeJS.ErrnoException).code === "ENOENT" && attempt < 100) continue;
        throw error;
      }
      const others = claimsIn(folder).filter((other) => other !== name);
      if (!others.some((other) => isAlive(folder, other))) {
        for (const dead of others) fs.rmSync(path.join(folder, dead), { recursive: true, force: true });
        return heldLock(claim, created);
      }
      fs.rmSync(claim, { recursive: true, force: true });
    }
    await sleep(5 + Math.random() * Math.min(attempt * 10, 100));
  }
}

export function isLocked(folder: string): boolean {
  return claimsIn(folder).some((claim) => isAlive(folder, claim));
}

function heldLock(claim: string, created: string | undefined): Lock {
  const folder = path.dirname(claim);
  return {
    renew: () => {
      fs.utimesSync(claim, new Date(), new Date());
    },
    release: () => {
      const madeParent = created !== undefined && created.length < folder.length;
      try {
        for (const empty of [claim, folder, ...(madeParent ? [path.dirname(folder)] : [])]) fs.rmdirSync(empty);
      } catch {
        // A folder that is not empty is in use.
      }
    },
  };
}

function claimsIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter((name) => CLAIM.test(name));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}

function isAlive(folder: string, claim: string): boolean {
  const [, pid, machine] = CLAIM.exec(claim) ?? [];
  const stats = fs.statSync(path.join(folder, claim), { throwIfNoEntry: false });
  if (!stats || Math.abs(Date.now() - stats.mtimeMs) > LEASE_MS) return false;
  if (machine !== machineName()) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Containers can share a host name and still number their processes apart. */
function machineName(): string {
  const processes = fs.existsSync("/proc/self/ns/pid") ? fs.readlinkSync("/proc/self/ns/pid") : "";
  return (os.hostname().slice(0, 64) + processes).replace(/\W/g, "");
}
