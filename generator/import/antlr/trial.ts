// A spec never goes back, and ANTLR tries every reading of a token that nests. So the rules for such tokens are
// compiled, and tried against ANTLR's way on many texts.
import { loadLexer } from '../../project/load-lexer.ts';
import type { Description } from '../model.ts';
import { settle } from '../write/settle.ts';
import type { Definitions } from './definitions.ts';
import { type Bodies, type Element, NOTHING } from './grammar.ts';
import { oddTexts, soundTexts } from './samples.ts';
import { type Found, isAlive, Machine } from './threads.ts';
import type { Token } from './tokens.ts';

export interface Difference {
  text: string;
  /** What ANTLR takes. */
  wanted: Found | undefined;
  blamed: Token;
}

export class Trial {
  private readonly tokens: readonly Token[];
  private readonly machine: Machine;
  /** The same without recursion, which tells where that begins. */
  private readonly flat: Machine;
  private readonly bodies: Bodies;

  constructor(tokens: readonly Token[], definitions: Definitions) {
    const { written, bodies } = definitions;
    const flatten = (name: string, body: Element): Element =>
      definitions.isRecursive(name) ? NOTHING : body;
    this.tokens = tokens;
    this.machine = new Machine(
      tokens.map((token) => token.written),
      written,
    );
    this.flat = new Machine(
      tokens.map(({ name, body }) => flatten(name, body)),
      new Map(Array.from(bodies, ([name, body]) => [name, flatten(name, body)])),
    );
    this.bodies = written;
  }

  /**
   * The texts whose first token differs. The description's types are `T` and the index of a token. `nesting` has those
   * in question, and `guessed` those of them whose closer may be wrong.
   */
  async differences(
    description: Description,
    nesting: readonly Token[],
    guessed: readonly Token[],
  ): Promise<Difference[]> {
    const { Lexer, kindNames } = await loadLexer(settle(description).code);
    const rules = nesting.map((token) => this.tokens.indexOf(token));
    const sound = new Set(nesting.flatMap(({ written }) => [...soundTexts(written, this.bodies)]));
    // Where ANTLR gives up a reading in the midst of nesting, an error will do, since that is seen.
    const mayFail = (text: string, end: number, wanted: Found): boolean => {
      if (!rules.some((rule) => this.entersRecursion(text.slice(0, end), rule))) return false;
      if (wanted.left.some(({ wasLazy }) => wasLazy)) return true;
      if (sound.has(text)) return false;
      if (!rules.includes(wanted.rule)) return true;
      return wanted.length < end || (wanted.left.length > 0 && !guessed.includes(this.tokens[wanted.rule]!));
    };
    return [...new Set([...oddTexts(this.machine, rules, this.bodies), ...sound])]
      .filter(Boolean)
      .flatMap((text) => {
        const wanted = this.machine.match(text);
        const lexer = new Lexer(text, { tolerant: true });
        const given = Number(/^T(\d+)$/.exec(kindNames[lexer.scan()]!)?.[1]);
        if (Number.isNaN(given) && (!wanted || mayFail(text, lexer.end, wanted))) return [];
        if (given === wanted?.rule && lexer.end === wanted.length) return [];
        const first = this.machine.step(this.machine.start, text.codePointAt(0)!);
        const suspects = [wanted?.rule, given, ...rules.filter((rule) => isAlive(first, rule)), ...rules];
        return { text, wanted, blamed: this.tokens[suspects.find((rule) => rules.includes(rule!))!]! };
      });
  }

  private entersRecursion(text: string, rule: number): boolean {
    let [state, flat] = [this.machine.start, this.flat.start];
    return [...text].some((character) => {
      state = this.machine.step(state, character.codePointAt(0)!);
      flat = this.flat.step(flat, character.codePointAt(0)!);
      return isAlive(state, rule) && !isAlive(flat, rule);
    });
  }
}
