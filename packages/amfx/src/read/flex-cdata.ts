// Flex puts text with markup in one CDATA section, and writes a `]]>` inside it as `]]&gt;`. Its own reader and
// BlazeDS's undo that. Outside CDATA nothing is undone.

export function stringFromCdata(section: string): string {
  return section.replaceAll("]]&gt;", "]]>");
}

/** In XML source, `]]&gt;` is ordinary escaped text unless the source has a CDATA section that needs an end. */
export function xmlFromCdata(section: string): string {
  return section.includes("<![CDATA[") ? stringFromCdata(section) : section;
}
