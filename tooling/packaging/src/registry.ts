// An npm registry, reached through npm itself, so that the user's login, proxy and certificates apply.
import { spawnSync } from "node:child_process";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import type { Manifest } from "./published.ts";
import { run, toolCommand } from "./run.ts";

export class Registry {
  readonly #url: string;
  readonly #flags: string[];

  constructor(address: string) {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw new Error(`The registry must be an http:// or https:// address, not ${JSON.stringify(address)}.`);
    }
    if (url.username || url.password) {
      throw new Error('Leave the login out of the registry\'s address, and use "npm login --registry" instead.');
    }
    this.#url = url.href.replace(/\/?$/, "/");
    // A registry that an .npmrc sets for the scope would win over --registry alone.
    this.#flags = [`--registry=${this.#url}`, `--@amfkit:registry=${this.#url}`];
  }

  /** The manifest of that version, or undefined if the registry does not have it. */
  manifestOf(name: string, version: string): Manifest | undefined {
    const command = toolCommand("pnpm", ["view", `${name}@${version}`, "--json", "--prefer-online", ...this.#flags]);
    const { status, stdout, stderr } = spawnSync(...command, { cwd: workspaceRoot, encoding: "utf8" });
    const answer = stdout?.trim() ? JSON.parse(stdout) : undefined;
    if (status === 0) return answer;
    if (answer?.error?.code === "E404") return undefined;
    throw new Error(`Could not ask ${this.#url} for ${name}: ${answer?.error?.summary ?? stderr}`);
  }

  /** npm keeps the terminal, since it may ask for a one-time password. */
  publish(tarball: string, distTag?: string): void {
    const flags = ["--no-git-checks", "--loglevel=warn", ...(distTag ? [`--tag=${distTag}`] : [])];
    try {
      run(...toolCommand("pnpm", ["publish", tarball, ...flags, ...this.#flags]), {
        cwd: workspaceRoot,
        stdio: "inherit",
      });
    } catch (cause) {
      const remedy = `If it asks for a login, run "npm login --registry ${this.#url}". Then run this command again`;
      throw new Error(`${this.#url} did not take the package. ${remedy}: it skips what is published.`, { cause });
    }
  }
}
