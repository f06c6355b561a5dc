import { harmless } from '../../diagnostics/wording.ts';
import type { Token } from '../../project/load-lexer.ts';
import { paint, stringLiteral } from './output.ts';

/** An error token has its reason. */
export type PrintedToken = Token & { reason?: string };

/** Turns one batch of tokens into lines. */
export type TokenFormat = (tokens: readonly PrintedToken[], isLast?: boolean) => string;

export function jsonLines(types: readonly string[]): TokenFormat {
  const heads = new Map(types.map((type) => [type, `{"type":${JSON.stringify(type)},"text":`]));
  return (tokens) => {
    let lines = '';
    for (const { type, text, value, offset, end, line, col } of tokens) {
      const quoted = JSON.stringify(text);
      const shown = value === text ? quoted : JSON.stringify(asJson(value));
      lines += `${heads.get(type)}${quoted},"value":${shown},"offset":${offset},"end":${end},"line":${line},"col":${col}}\n`;
    }
    return lines;
  };
}

/**
 * Rows are printed before the rest of the input is known, so the columns start wide enough for every type and for
 * most files, and grow only if they must. The text comes last, where its width does not matter.
 */
export function table(types: readonly string[], color: boolean, showsOffsets: boolean): TokenFormat {
  const typeWidth = types.reduce((width, type) => Math.max(width, harmless(type).length), 0);
  const names = new Map(
    types.map((type, kind) => [
      type,
      paint(color, kind === types.length - 1 ? 'red' : 'cyan', harmless(type).padEnd(typeWidth)),
    ]),
  );
  const most = { line: 99_999, col: 999, offset: 9_999_999 };
  return (tokens) => {
    for (const { line, col, offset } of tokens) {
      most.line = Math.max(most.line, line);
      most.col = Math.max(most.col, col);
      most.offset = Math.max(most.offset, offset);
    }
    const [lineWidth, colWidth, offsetWidth] = Object.values(most).map((number) => String(number).length);
    let rows = '';
    for (const { type, text, value, offset, line, col } of tokens) {
      const before = showsOffsets ? `${String(offset).padStart(offsetWidth!)}  ` : '';
      const place = paint(
        color,
        'dim',
        `${before}${String(line).padStart(lineWidth!)}:${String(col).padEnd(colWidth!)}`,
      );
      const converted = value === text ? '' : paint(color, 'dim', `  = ${showValue(value)}`);
      rows += `${place}  ${names.get(type)}  ${stringLiteral(text)}${converted}\n`;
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
