import fc from 'fast-check';

export const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const sometimes = (arbitrary, oneIn) => weighted([oneIn - 1, fc.constant(undefined)], [1, arbitrary]);
export const joined = (part, minLength, maxLength, glue = '') =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => parts.join(glue));
/** One object with the keys of all the parts. */
export const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
export const oneOfWords = (text) => fc.constantFrom(...text.trim().split(/\s+/));
export const exactly = (count, arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });
