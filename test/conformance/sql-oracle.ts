import fc from 'fast-check';
import { loadModule, scanSync } from 'libpg-query';
import { tokenize } from '../../generated/sql.ts';
import { CORNERS, jumbles } from './sql-inputs.ts';

await loadModule();

// The scanner gives numbers. From 258 on come these, and then the keywords; below, a character is its own code.
const NUMBERED =
  `IDENT UIDENT FCONST SCONST USCONST BCONST XCONST OP ICONST PARAM TYPECAST DOT_DOT COLON_EQUALS
  EQUALS_GREATER LESS_EQUALS GREATER_EQUALS NOT_EQUALS SQL_COMMENT C_COMMENT`.split(/\s+/);
const CHARACTERS = '()[]{},;:.+-*/%^<>=$\\';
const CHARACTER_TYPES =
  `LPAREN RPAREN LBRACKET RBRACKET LBRACE RBRACE COMMA SEMICOLON COLON DOT PLUS MINUS STAR
  SLASH PERCENT CARET LESS GREATER EQUALS DOLLAR BACKSLASH`.split(/\s+/);
const RENAMED = { N: 'NCHAR', ERROR: 'ERROR_P' };

function typeOf({ tokenType, keywordKind, text }) {
  if (keywordKind !== 0) return RENAMED[text.toUpperCase()] ?? text.toUpperCase();
  const type = tokenType < 258 ? CHARACTER_TYPES[CHARACTERS.indexOf(text)] : NUMBERED[tokenType - 258];
  // The scanner calls an integer FCONST if its value needs more than 32 bits.
  return type === 'FCONST' && /^([\d_]+$|0[xob])/i.test(text) ? 'ICONST' : type;
}

/** libpg-query leaves form feeds and vertical tabs unescaped in the JSON that it then parses. */
function scan(source) {
  const { parse } = JSON;
  JSON.parse = (text) => parse(text.replaceAll('\f', '\\f').replaceAll('\v', '\\u000b'));
  try {
    return scanSync(source);
  } finally {
    JSON.parse = parse;
  }
}

function tokensOf(source) {
  const bytes = Buffer.from(source);
  try {
    return scan(source).tokens.map((token) => {
      return { type: typeOf(token), text: token.text, offset: bytes.toString('utf8', 0, token.start).length };
    });
  } catch (error) {
    // libpg-query hands the scanner's message to JSON.parse, so this is how a refusal arrives.
    if (!error.message.endsWith('is not valid JSON')) throw error;
    return undefined;
  }
}

/** A quote, and ahead of it blanks and comments up to a quote on a later line: `quotecontinue` in scan.l. */
const GAP = /'(?=((?:[ \t\f\v]|--.*(?=[\r\n]))*[\r\n](?:[ \t\f\v\r\n]|--.*[\r\n])*)')/g;

/**
 * PostgreSQL counts a `--` comment as white space between the parts of a string. libpg-query, which has made comments
 * tokens, does not. So it gets blanks in their place, wherever it finds that the quote before them ends a string.
 */
function withBlankGaps(source) {
  let result = source;
  for (const { 1: gap, index } of source.matchAll(GAP)) {
    const head = result.slice(0, index + 1);
    if (!gap.includes('--') || !head.endsWith("'") || !tokensOf(head)?.at(-1).type.endsWith('CONST'))
      continue;
    result = head + gap.replace(/[^\r\n]/g, ' ') + result.slice(head.length + gap.length);
  }
  return result;
}

/** The tokens of PostgreSQL's scanner, or nothing if it refuses the source. */
export function postgres(source) {
  return tokensOf(withBlankGaps(source))?.map(({ type, text, offset }) => {
    return { type, text: source.slice(offset, offset + text.length), offset };
  });
}

/** The same from the generated lexer, with its comments. */
export function lexwright(source) {
  try {
    const tokens = tokenize(source, { keepSkipped: true }).filter(({ type }) => type !== 'SPACE');
    return tokens.map(({ type, text, offset }) => ({ type, text, offset }));
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return undefined;
  }
}

export function compare(sources) {
  const differences = [];
  let tokens = 0;
  for (const source of sources) {
    const [expected, actual] = [postgres(source), lexwright(source)];
    tokens += expected?.length ?? 0;
    if (JSON.stringify(actual) !== JSON.stringify(expected)) differences.push({ source, expected, actual });
  }
  return { differences, tokens };
}

export async function measure() {
  const sources = [...new Set([...CORNERS, ...fc.sample(jumbles, { seed: 1, numRuns: 20_000 })])];
  const { differences, tokens } = compare(sources);
  const { version } = scanSync(';');
  return {
    language: 'sql',
    oracle: `the scanner of PostgreSQL ${Math.floor(version / 10_000)}.${version % 10_000} in libpg-query`,
    unit: 'inputs',
    agreed: sources.length - differences.length,
    total: sources.length,
    tokens,
  };
}
