/** A pattern of the atoms. With `lazy`, it has lazy repeats and groups that begin with `?:`. */
export function randomPattern({ below, pick, times }, atoms, assertions, lazy = true, deepest = 2) {
  const quantifiers = ['', '', '', '', '+', '*', '?', '{2}', '{1,2}', ...(lazy ? ['+?'] : [])];
  const item = (depth) => {
    if (assertions.length > 0 && below(9) === 0) return pick(assertions);
    return (
      (depth > 0 && below(4) === 0 ? `(${lazy ? '?:' : ''}${choice(depth - 1)})` : pick(atoms)) +
      pick(quantifiers)
    );
  };
  const choice = (depth) =>
    times(1 + (below(3) >> 1), () => times(1 + below(3), () => item(depth)).join('')).join('|');
  return choice(deepest);
}
