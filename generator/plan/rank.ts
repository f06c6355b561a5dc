/**
 * An arbitrary number that depends on the text alone. A choice that goes by it, and not by position, stays the same when
 * other things are added, which keeps the diff of a generated file small. It is FNV-1a with a final stir.
 */
export function rankOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 0;
}
