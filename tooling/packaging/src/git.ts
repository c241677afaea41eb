import { run } from "./run.ts";

export function git(root: string, ...args: string[]): string {
  return run("git", args, { cwd: root }).trim();
}

/** The commit that is checked out, or undefined in a copy that is no git repository. */
export function commitOf(root: string): string | undefined {
  try {
    return git(root, "rev-parse", "--verify", "HEAD");
  } catch {
    return undefined;
  }
}
