// The few forms of YAML that a spec needs, laid out as a person would.
import { harmless } from '../../diagnostics/wording.ts';

export const WIDTH = 110;

export type Data = string | number | boolean | Data[] | Map<string, Data>;

function scalar(text: string): string {
  if (/^[A-Za-z_][\w-]*$/.test(text) && !/^(true|false|null|yes|no|on|off)$/i.test(text)) return text;
  const isPlain = harmless(text) === text && !/[\ufffe\uffff]/.test(text);
  if (isPlain && !/^[^"\\]*'[^"\\]*$/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return harmless(JSON.stringify(text)).replace(
    /[\ufffe\uffff]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16)}`,
  );
}

export function inline(data: Data): string {
  if (typeof data === 'string') return scalar(data);
  if (Array.isArray(data)) return `[${data.map(inline).join(', ')}]`;
  if (!(data instanceof Map)) return String(data);
  return `{ ${Array.from(data, ([key, value]) => `${scalar(key)}: ${inline(value)}`).join(', ')} }`;
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** A map with a line for each key, and more for a value that is too long for one. */
export function block(map: ReadonlyMap<string, Data>, width: number): string[] {
  return [...map].flatMap(([key, value]) => {
    const line = `${scalar(key)}: ${inline(value)}`;
    if (line.length <= width || typeof value !== 'object') return line;
    if (value instanceof Map) return [`${scalar(key)}:`, ...indent(block(value, width - 2))];
    const rows: string[] = [];
    for (const item of value.map(inline)) {
      const fits = rows.length > 0 && rows.at(-1)!.length + item.length + 6 <= width;
      rows.push(`${fits ? `${rows.pop()} ` : ''}${item},`);
    }
    return [`${scalar(key)}:`, ...indent(['[', ...indent(rows), ']'])];
  });
}

/** An item of a list. */
export function item(map: Map<string, Data>, width: number): string[] {
  const line = `- ${inline(map)}`;
  return line.length <= width
    ? [line]
    : block(map, width - 2).map((text, at) => `${at === 0 ? '-' : ' '} ${text}`);
}

export function comment(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => `# ${harmless(line.replaceAll('\t', '  '))}`.trimEnd());
}
