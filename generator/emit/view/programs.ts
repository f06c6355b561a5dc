import type { CharSet } from '../../charset/charset.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Program, ProgramStep } from '../../plan/programs.ts';
import { type RunTable, rowOf, toRuns } from '../../plan/table.ts';
import { inWords } from './characters.ts';
import { type Is, is, type Names } from './names.ts';
import { operandOf } from './texts.ts';

export interface ProgramsView {
  all: ProgramView[];
  nameOf(program: Program): string;
  /** Which kinds of step there are. */
  has: Is<ProgramStep['kind']>;
}

interface ProgramView {
  name: string;
  entry: number;
  isOrdered: boolean;
  sets: RunTable[];
  looks: string[];
  steps: number[];
}

/** As in templates/programs/tables.hbs. */
const OPERATIONS = ['accept', 'read', 'fork', 'mark', 'clear', 'assert', 'look', 'text'];
const STEP_SIZE = 4;

export function programsView(plan: Plan, names: Names): ProgramsView | undefined {
  if (plan.programs.length === 0) return undefined;
  const constants = new Map(
    plan.programs.map((program) => [
      program,
      names.constant('PROGRAM', `${inWords(program.rule.type)} ${program.role}`),
    ]),
  );
  const nameOf = (program: Program): string => constants.get(program)!;
  const steps = plan.programs.flatMap((program) => program.steps);
  return {
    all: plan.programs.map((program) => programView(program, plan, nameOf)),
    nameOf,
    has: Object.assign({}, ...Array.from(new Set(steps.map(({ kind }) => kind)), is)),
  };
}

function programView(program: Program, plan: Plan, nameOf: (program: Program) => string): ProgramView {
  const sets = new Map<string, RunTable>();
  const looks: string[] = [];
  const addressOf = (step: number): number => Math.max(step * STEP_SIZE, -1);
  /** For each class, a bit for each of some sets that has it. */
  const indexOf = (...parts: readonly CharSet[]): number => {
    const { alphabet } = plan.automata;
    const bits = alphabet.classes.map(() => 0);
    for (const [bit, set] of parts.entries())
      for (const classId of alphabet.classesOf(set)) bits[classId]! |= 1 << bit;
    return [...sets.set(bits.join(), toRuns(bits)).keys()].indexOf(bits.join());
  };
  const operandsOf = (step: ProgramStep): [number, number] => {
    if (step.kind === 'read') return [indexOf(step.set), 0];
    if (step.kind === 'fork') return [indexOf(...step.firsts), addressOf(step.other)];
    if (step.kind === 'text') return [operandOf(step), addressOf(step.other)];
    if (step.kind === 'look') return [looks.push(nameOf(step.program)) - 1, Number(step.negated)];
    if (step.kind === 'assert') return [rowOf(plan.dfa.starts[step.start]!), 0];
    return ['edge' in step ? step.edge : 0, 0];
  };
  const steps = program.steps.flatMap((step) => [
    OPERATIONS.indexOf(step.kind),
    addressOf(step.next),
    ...operandsOf(step),
  ]);
  return {
    name: nameOf(program),
    entry: addressOf(program.entry),
    isOrdered: program.isOrdered,
    sets: [...sets.values()],
    looks,
    steps,
  };
}
