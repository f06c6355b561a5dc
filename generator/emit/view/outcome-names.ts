import type { Plan } from '../../plan/plan.ts';
import { inWords } from './characters.ts';
import type { Names } from './names.ts';

export interface OutcomeView {
  name: string;
  kind: number;
  action: number;
}

/** How many words of an error's message go into a name. */
const MESSAGE_WORDS = 8;

/** Names the outcomes that direct code gives, so that a rule which renumbers them leaves that code as it is. */
export class OutcomeNames {
  private readonly named = new Map<number, OutcomeView>();
  private readonly plan: Plan;
  private readonly names: Names;

  constructor(plan: Plan, names: Names) {
    this.plan = plan;
    this.names = names;
  }

  /** Those that were asked for, by kind. */
  get all(): OutcomeView[] {
    return [...this.named.values()].sort((a, b) => a.kind - b.kind);
  }

  /** As in `TOKEN_NUMBER` or `TOKEN_SPACE_SKIPPED`. */
  of(outcome: number): string {
    if (!this.named.has(outcome)) {
      const { outcomes, kinds } = this.plan;
      const type = outcomes.typeOf(outcome);
      const action = outcome >> outcomes.kindBits;
      const name = this.names.constant('TOKEN', `${inWords(type)} ${this.wordsOf(action)}`);
      this.named.set(outcome, { name, kind: kinds.of(type), action });
    }
    return this.named.get(outcome)!.name;
  }

  /** What can set one rule of a type apart from another. */
  private wordsOf(action: number): string {
    const { spec, kinds, outcomes } = this.plan;
    const effect = outcomes.effects.find((entry) => entry.action === action)?.effect ?? {};
    const { error, skip, more, push, goto, pop, countsAs } = effect;
    return [
      error?.split(' ').slice(0, MESSAGE_WORDS).join(' '),
      skip && 'skipped',
      more && 'more',
      push && `push ${push.map((index) => spec.modes[index]!.name).join(' ')}`,
      goto !== undefined && `goto ${spec.modes[goto]!.name}`,
      pop && (pop > 1 ? `pop ${pop}` : 'pop'),
      countsAs !== undefined && `as ${kinds.contexts[countsAs]}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}
