import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { allBuilds } from "../src/builds.ts";
import { manifestIn } from "../src/published.ts";
import { releasedWorkspace } from "./workspace.ts";

const buildOf = (root, name) => allBuilds(root).find(({ shortName }) => shortName === name);

/** The versions that `pack` would give, apart from those that are still 1.0.0. */
function movedIn(root) {
  const moved = allBuilds(root).filter(({ version }) => version !== "1.0.0");
  return Object.fromEntries(moved.map(({ shortName, version }) => [shortName, version]));
}

describe("release:version", () => {
  test("releases a change to atf with the command, which has it built in, and nothing else", () => {
    const { root, change, changeset, release } = releasedWorkspace();
    change("atf");
    changeset("atf", "major");
    release();
    expect(movedIn(root)).toEqual({ atf: "2.0.0", cli: "1.0.1" });
    expect(readFileSync(join(root, "apps/cli/CHANGELOG.md"), "utf8")).toContain("- Built with @amfkit/atf 2.0.0.");
    expect(manifestIn(root).version).toBe("1.0.1");
    expect(readdirSync(join(root, ".changeset"))).toEqual(["config.json"]);
  });

  test("bumps the command once when it has a changeset of its own", () => {
    const { root, changeset, release } = releasedWorkspace();
    changeset("atf", "patch");
    changeset("cli", "minor");
    release();
    expect(movedIn(root)).toEqual({ atf: "1.0.1", cli: "1.1.0" });
  });

  test("releases the libraries that import amf when it leaves their range, and their changelogs say so", () => {
    const { root, changeset, release, commit } = releasedWorkspace();
    changeset("amf", "major");
    commit();
    release();
    expect(Object.keys(movedIn(root)).sort()).toEqual(["amf", "amfx", "cli", "flv", "remoting", "rtmp", "sqlite-blob"]);
    expect(buildOf(root, "flv").ranges).toEqual({ "@amfkit/amf": "^2.0.0", "@amfkit/bytes": "^1.0.0" });
    const changelog = (name) => readFileSync(join(root, "packages", name, "CHANGELOG.md"), "utf8");
    expect(changelog("amf")).toContain("\n- A change.\n");
    expect(changelog("flv")).toContain("\n- Needs `@amfkit/amf` 2.0.0.\n");
  });

  test("leaves a package that is not released again exactly as it was, with its old ranges", () => {
    const { root, change, changeset, release } = releasedWorkspace();
    const atf = buildOf(root, "atf");
    change("bytes");
    changeset("bytes", "minor");
    release();
    expect(movedIn(root)).toEqual({ bytes: "1.1.0", cli: "1.0.1" });
    expect(buildOf(root, "atf")).toEqual({ ...atf, ranges: { "@amfkit/bytes": "^1.0.0" } });
  });

  test("changes nothing while a changed package has no changeset", () => {
    const { root, change, changeset, release } = releasedWorkspace();
    change("bytes");
    changeset("atf", "patch");
    expect(release).toThrow("no changeset names them: @amfkit/bytes.");
    expect(manifestIn(join(root, "packages/atf")).version).toBe("1.0.0");
    expect(readdirSync(join(root, ".changeset"))).toEqual(["atf.md", "config.json"]);
  });

  test("says when there is nothing to release", () => {
    expect(releasedWorkspace().release).toThrow("nothing to release");
  });
});

describe("the versions that pack gives", () => {
  test("stay released through later commits that change only tests, build output or the manual", () => {
    const { root, append, commit } = releasedWorkspace();
    commit();
    for (const file of ["packages/atf/test/a.test.ts", "packages/atf/dist/index.js", "docs/a.md"]) append(file, "new");
    commit();
    expect(movedIn(root)).toEqual({});
  });

  test("are prereleases that hold the commit after a change, even one without a changeset", () => {
    const { root, change, commit } = releasedWorkspace();
    change("atf");
    const prerelease = expect.stringMatching(new RegExp(`^1\\.0\\.1-dev-${commit()}-[0-9a-f]{8}$`));
    expect(movedIn(root)).toEqual({ atf: prerelease, cli: prerelease });
    expect(buildOf(root, "atf").ranges).toEqual({ "@amfkit/bytes": "^1.0.0" });
  });

  test("name a sibling's prerelease exactly, so a package that imports one is a prerelease too", () => {
    const { root, change } = releasedWorkspace();
    change("amf");
    expect(Object.keys(movedIn(root)).sort()).toEqual(["amf", "amfx", "cli", "flv", "remoting", "rtmp", "sqlite-blob"]);
    expect(buildOf(root, "flv")).toMatchObject({
      ranges: { "@amfkit/amf": buildOf(root, "amf").version, "@amfkit/bytes": "^1.0.0" },
      unreleased: "it needs a prerelease of @amfkit/amf",
    });
  });

  test.each([
    ["that is not committed", true],
    ["in a copy that is no git repository", false],
  ])("differ for each change %s", (_, isRepository) => {
    const { root, change, commit } = releasedWorkspace();
    if (isRepository) commit();
    const versions = ["atf", "atf", "bytes", "bytes"].map((name) => {
      change(name);
      return buildOf(root, "atf").version;
    });
    expect(new Set(versions).size).toBe(4);
    expect(buildOf(root, "atf").version).toBe(versions[3]);
  });

  test.each([
    ["tooling/config/tsup.library.ts", 10],
    ["pnpm-lock.yaml", 1],
    ["packages/files/src/index.ts", 1],
  ])("follow a change to %s, which goes into %i of the builds", (file, count) => {
    const { root, append } = releasedWorkspace();
    append(file, "\n");
    expect(Object.keys(movedIn(root))).toHaveLength(count);
  });
});
