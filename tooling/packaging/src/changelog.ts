// The wording of changelog entries, named by .changeset/config.json. The default wording lists commit hashes.

export function getReleaseLine({ summary }: { summary: string }): string {
  return `- ${summary.trim().replaceAll("\n", "\n  ")}`;
}

export function getDependencyReleaseLine(_: unknown, updated: readonly { name: string; newVersion: string }[]): string {
  if (updated.length === 0) return "";
  const siblings = updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).sort();
  return `- Needs ${new Intl.ListFormat("en-GB").format(siblings)}.`;
}
