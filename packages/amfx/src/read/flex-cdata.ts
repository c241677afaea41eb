// Flex wraps text that has markup in one CDATA section, and writes any `]]>` inside it as `]]&gt;`. Flex's and
// BlazeDS's readers reverse that, and so do we, but only inside CDATA.

export function stringFromCdata(section: string): string {
  return section.replaceAll("]]&gt;", "]]>");
}

/**
 * In an `xml` element, `]]&gt;` is ordinary escaped text, unless the XML has a CDATA section of its own that needs a
 * terminator.
 */
export function xmlFromCdata(section: string): string {
  return section.includes("<![CDATA[") ? stringFromCdata(section) : section;
}
