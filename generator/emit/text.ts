// The only ways by which a spec's text gets into generated code.

const LINE_WIDTH = 110;
const SHORT_LIST = 50;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  "'": "\\'",
};

function escapeUnit(unit: string): string {
  return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A string literal in ASCII, which is also safe inside a script element and looks like no template to a linter. */
export function stringLiteral(text: string): string {
  return `'${text.replace(/[^ -~]|['\\]|<(?=\/|!--)|\$(?=\{)/g, escapeUnit)}'`;
}

/** Text for the rest of a line comment. It cannot end the comment, or pass for a directive to some tool. */
export function commentText(text: string): string {
  const directive = /[@#](?=[a-z_]|\s+source)|^(?:\/|e(?=slint)|b(?=iome-)|p(?=rettier-))/gi;
  return text
    .trim()
    .replace(/[^ -~]|<(?=\/|!--)/g, escapeUnit)
    .replace(directive, escapeUnit);
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `['__proto__']`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** The items of an array literal: on the same line if they are few, otherwise wrapped on lines of their own. */
export function listItems(items: readonly (string | number)[], indent: number): string {
  const texts = items.map((item) => (typeof item === 'string' ? stringLiteral(item) : String(item)));
  const inline = texts.join(', ');
  if (inline.length <= SHORT_LIST) return inline;
  const margin = ' '.repeat(indent);
  const lines: string[] = [];
  let line = '';
  for (const text of texts) {
    if (line !== '' && indent + line.length + text.length + 3 > LINE_WIDTH) {
      lines.push(line);
      line = '';
    }
    line += ` ${text},`;
  }
  return `${[...lines, line].map((wrapped) => `\n${margin} ${wrapped}`).join('')}\n${margin}`;
}
