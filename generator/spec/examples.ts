import type { Fields } from './fields.ts';
import type { Example } from './model.ts';
import { Names, type Scope } from './names.ts';

export function readExamples(
  top: Fields,
  variables: readonly string[],
  { types, modes, reporter }: Scope,
): Example[] {
  return top.maps('examples').map((example) => {
    if (example.isIntact && !example.has('input')) {
      reporter.error(example.place, 'this example has no `input`', 'add the text to lex');
    } else if (example.isIntact && !example.has('tokens') && !example.has('error')) {
      reporter.error(example.place, 'this example expects nothing', 'give it `tokens`, `error` or both');
    }
    const tokens = example.items('tokens').flatMap((token): NonNullable<Example['tokens']> => {
      if (token.kind === 'scalar') return [{ type: types.use(token) }];
      const pair = example.fieldsOf(token);
      return pair.keys.map((type) => ({ type: types.use(type), text: pair.scalar(type.text)?.text }));
    });
    const mode = example.scalar('mode');
    const given = example.map('variables');
    const names = new Names();
    const texts = given?.keys.map((name) => [names.use(name), given.scalar(name.text)?.text ?? '']);
    names.reportUnknown('variable', 'declare it under `variables`, at the top', reporter, variables);
    return {
      variables: texts && Object.fromEntries(texts),
      name: example.scalar('name')?.text,
      input: example.scalar('input')?.text ?? '',
      mode: mode && modes.use(mode),
      tolerant: example.flag('tolerant') ?? false,
      tokens: example.has('tokens') ? tokens : undefined,
      error: example.scalar('error')?.text,
      place: example.place,
    };
  });
}
