// Finds the types that a package's public signatures name, but that a user cannot import from it.

/** These entry points are for the sibling packages, which need no names for what they only pass along. */
const FOR_SIBLINGS = /\.(core|codec)\.api\.md$/;

function namesAfter(pattern: RegExp, text: string): string[] {
  return Array.from(text.matchAll(pattern), ([, name]) => name);
}

/** `reports` has the text of each API report by its file name, which starts with the name of its package. */
export function unexportedTypes(reports: Map<string, string>): string[] {
  const forUsers = [...reports].filter(([file]) => !FOR_SIBLINGS.test(file));
  return forUsers.flatMap(([file, report]) => {
    const ofPackage = forUsers.filter(([other]) => other.split(".")[0] === file.split(".")[0]).join("\n");
    const exported = namesAfter(/^export (?:\{ |(?:abstract )?\w+ )(\w+)/gm, ofPackage);
    // A base class or interface needs no name of its own, and neither do the types in its protected members.
    const signatures = report.replace(
      /^ *protected .*$|\bextends \w+|^(?:abstract )?(?:class|interface|type) \w+/gm,
      "",
    );
    return namesAfter(/^(?:abstract )?(?:class|interface|type) (\w+)/gm, report)
      .filter((name) => !exported.includes(name) && new RegExp(`\\b${name}\\b`).test(signatures))
      .map((name) => `${name} in api/${file}`);
  });
}
