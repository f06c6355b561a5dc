import { harmless } from '../../diagnostics/wording.ts';
import type { Token } from '../../project/load-lexer.ts';
import { paint, stringLiteral } from './output.ts';

/** Turns one batch of tokens into lines. */
export type TokenFormat = (tokens: readonly Token[], isLast?: boolean) => string;

export const jsonLines: TokenFormat = (tokens) => {
  let lines = '';
  for (const { type, text, value, offset, end, line, col } of tokens) {
    lines += `${JSON.stringify({ type, text, value: value === text ? value : asJson(value), offset, end, line, col })}\n`;
  }
  return lines;
};

/**
 * Rows are printed before the rest of the input is known, so the columns start wide enough for every type and for
 * most files, and grow only if they must. The text comes last, where its width does not matter.
 */
export function table(types: readonly string[], errorType: string, color: boolean): TokenFormat {
  const names = new Map([...types, errorType].map((type) => [type, harmless(type)]));
  const typeWidth = [...names.values()].reduce((width, name) => Math.max(width, name.length), 0);
  let lineWidth = 5;
  let colWidth = 3;
  return (tokens) => {
    for (const { line, col } of tokens) {
      lineWidth = Math.max(lineWidth, String(line).length);
      colWidth = Math.max(colWidth, String(col).length);
    }
    let rows = '';
    for (const { type, text, value, line, col } of tokens) {
      const place = paint(
        color,
        'dim',
        `${String(line).padStart(lineWidth)}:${String(col).padEnd(colWidth)}`,
      );
      const name = paint(color, type === errorType ? 'red' : 'cyan', names.get(type)!.padEnd(typeWidth));
      const converted = value === text ? '' : paint(color, 'dim', `  = ${showValue(value)}`);
      rows += `${place}  ${name}  ${stringLiteral(text)}${converted}\n`;
    }
    return rows;
  };
}

function showValue(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  return typeof value === 'object' ? harmless(JSON.stringify(asJson(value))) : String(value);
}

/** JSON has no bigint, NaN or infinity, so those go as text. */
function asJson(value: unknown): unknown {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(asJson);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, asJson(part)]));
}
