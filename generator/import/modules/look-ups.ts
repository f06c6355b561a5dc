// moo keeps its keywords in a `Map` that only the `type` function can see, so this watches it being asked.

export interface LookUp {
  readonly map: Map<unknown, unknown>;
  readonly key: unknown;
}

/** The last question that a call puts to a `Map`. There is none if the call fails. */
export function lookUpIn(call: () => unknown): LookUp | undefined {
  let last: LookUp | undefined;
  const { get } = Map.prototype;
  Map.prototype.get = function (key) {
    last = { map: this, key };
    return get.call(this, key);
  };
  try {
    call();
    return last;
  } catch {
    return undefined;
  } finally {
    Map.prototype.get = get;
  }
}
