export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  /** Text, or child elements, of which the falsy ones are left out. */
  content: string | readonly (XmlElement | false)[];
}

export function element(
  name: string,
  content: XmlElement['content'],
  attributes: XmlElement['attributes'] = {},
): XmlElement {
  return { name, attributes, content };
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML 1.0 has no way to write these. */
const UNWRITABLE = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function escapeMarkup(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

function write({ name, attributes, content }: XmlElement, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, text]) => ` ${key}="${escapeMarkup(text)}"`);
  const inside =
    typeof content === 'string'
      ? escapeMarkup(content)
      : `\n${content.map((child) => (child ? write(child, `${indent} `) : '')).join('')}${indent}`;
  return `${indent}<${name}${pairs.join('')}>${inside}</${name}>\n`;
}

export function xmlText(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, '')}`;
}
