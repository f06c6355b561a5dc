// What a module puts between its lexer and its users.
import { changesMode, type Description, type Lexed, type Reading, type Rule, type Runner } from '../model.ts';
import { samplesOf } from '../patterns/samples.ts';
import { treeOf } from '../patterns/trees.ts';
import { watching } from './load.ts';
import type { Places } from './places.ts';
import { type Fields, isObject, toolOfLexer } from './shapes.ts';

const SAMPLES = 8;
const TEXT_FUNCTION = /lex|token|scan/i;
const LEXES = /\.(reset|tokenize)\(/;
const CHOOSES = /\.(filter|splice)\(|\.type\b|\btokenType\b|\btokenMatcher\b/;

export interface Wrapper {
  /** What a message calls it, and a pattern that captures its place. */
  message: string;
  searches: string[];
  code: string;
  tokens(text: string): Iterable<Fields>;
}

interface Stepping {
  reset(text: string): unknown;
  next(): Fields | undefined;
}

const isStepping = (value: unknown): value is Stepping =>
  isObject(value) && typeof value.reset === 'function' && typeof value.next === 'function';

/** `exported` holds all that the module gives out, by name. */
export function wrapperOf(
  lexer: object,
  tool: string,
  exported: readonly [string, unknown][],
): Wrapper | undefined {
  const stepping = (front: Stepping, message: string, method: 'next' | 'reset'): Wrapper => ({
    message,
    searches: [`(\\.${method}\\s*=(?!=))`, `(?<!\\.)\\b(${method}\\s*[(:])`],
    code: String(front[method]),
    *tokens(text) {
      front.reset(text);
      for (let token = front.next(); token; token = front.next()) yield token;
    },
  });
  if (tool === 'moo') {
    const outer = exported.find(
      ([, value]) => isStepping(value) && !toolOfLexer(value) && !('performAction' in value),
    );
    if (outer)
      return stepping(outer[1] as Stepping, `the module gives its users a wrapper round the lexer`, 'next');
    const method = (['next', 'reset'] as const).find((name) => isReplaced(lexer, name));
    if (method) return stepping(lexer as Stepping, `the module replaces the lexer's ${method}()`, method);
  }
  for (const [name, value] of exported) {
    const code = typeof value === 'function' ? String(value) : '';
    const isNamed = TEXT_FUNCTION.test(name) || name === 'default';
    if (!isNamed || /^(class|async)\b/.test(code) || !LEXES.test(code) || !CHOOSES.test(code)) continue;
    const key = name.split('.').at(-1)!;
    const holder = exported.find(([, other]) => isObject(other) && other[key] === value)?.[1];
    return {
      message: `the module's ${name}() works on the tokens`,
      searches: [`(?<![\\w$])(${key.replace(/\W/g, '.')})\\b`],
      code,
      tokens: (text) => tokensIn((value as (text: string) => unknown).call(holder, text)),
    };
  }
  return undefined;
}

/** On the lexer itself, or in a class that extends moo's. */
function isReplaced(lexer: object, method: string): boolean {
  let owner = lexer;
  while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
  return owner === lexer || !Object.hasOwn(owner, 'setState');
}

/** A list, or what chevrotain gives. */
function* tokensIn(result: unknown): Iterable<Fields> {
  const {
    tokens = result,
    groups = {},
    errors = [],
  } = Object(result) as { tokens?: unknown; groups?: object; errors?: Fields[] };
  const all = [...(tokens as Iterable<Fields>), ...Object.values(groups).flat()];
  const [{ offset = Infinity, message } = {}] = errors;
  for (const token of all.sort((a, b) => a.startOffset - b.startOffset || 0))
    if (!(token.startOffset >= offset!)) yield token;
  if (message) throw new Error(String(message));
}

function runnerOf({ tokens }: Wrapper): Runner {
  return {
    lex(text) {
      const lexed: Lexed = { tokens: [] };
      try {
        for (const { type, tokenType, text: own, image = own, value = image } of tokens(text)) {
          const name = type ?? (tokenType as Fields | undefined)?.name;
          lexed.tokens.push({ type: String(name), text: String(image ?? value), value });
          if (lexed.tokens.length > 4 * text.length + 4) throw new Error('it never comes to an end');
        }
      } catch (error) {
        lexed.error = error instanceof Error ? error.message : String(error);
      }
      return lexed;
    },
    run(text) {
      for (const _ of tokens(text));
    },
  };
}

/** Reports the wrapper, skips the rules whose tokens it is seen to drop, and has `--verify` run it. */
export async function wrapped(
  { description, start }: Reading,
  wrapper: Wrapper,
  places: Places,
): Promise<Reading> {
  const [plain, outer] = [await start!(), runnerOf(wrapper)];
  const dropped = await watching(description.origin.file, [], () => droppedRules(description, plain, outer));
  for (const rule of dropped)
    Object.assign(rule, { skip: true, trivia: false }).notes.push('The wrapper drops these.');
  const names = [...new Set(dropped.map(({ name }) => name))].join(', ');
  description.todos.push({
    origin: places.find(wrapper.searches),
    message: `${wrapper.message}, and the spec ${names ? `only skips what that was seen to drop: ${names}` : `has only ${description.tool}'s own`}`,
    hint: 'if it does more than drop tokens, wrap the new lexer in the same way; --verify compares with it',
    code: wrapper.code,
  });
  return { description, start: () => outer };
}

function droppedRules({ modes, start, fragments }: Description, plain: Runner, outer: Runner): Rule[] {
  const typesIn = (runner: Runner, text: string): string =>
    runner
      .lex(text)
      .tokens.map(({ type }) => type)
      .join();
  const samples = new Map(
    modes.get(start)!.map((rule) => {
      const tree = rule.isOff || rule.keywords || changesMode(rule) ? undefined : treeOf(rule, fragments);
      return [
        rule,
        tree ? samplesOf(tree, SAMPLES).filter((text) => typesIn(plain, text) === rule.name) : [],
      ];
    }),
  );
  const passing = [...samples.values()]
    .flatMap((texts) => texts.slice(0, 1))
    .filter((text) => typesIn(outer, text) !== '');
  return [...samples].flatMap(([rule, texts]) => {
    // What opens a comment is dropped too, but takes the next token with it.
    const letsPass = (next: string): boolean =>
      ['', '\n'].some((gap) => typesIn(outer, texts[0] + gap + next) === typesIn(outer, next));
    const isDropped = texts.length > 0 && texts.every((text) => typesIn(outer, text) === '');
    return isDropped && passing.some(letsPass) ? rule : [];
  });
}
