import type { SpecText } from '../contents.ts';
import type { Input } from '../work/jobs.ts';

/** All that is saved, and that a link carries. Without an input, it is to get a sample. */
export type Work = SpecText & Partial<Input>;

const MAX_LINK_BYTES = 20_000_000;
const LINK_PREFIX = '#v1=';

/** Work from JSON that anybody may have written, if it is that. */
export function parseWork(json: string): Work | undefined {
  try {
    const { name, spec, input, mode, variables } = JSON.parse(json);
    const texts = [name, spec, input ?? '', mode ?? '', ...Object.values(variables ?? {})];
    if (texts.some((text) => typeof text !== 'string')) return undefined;
    return { name, spec, input: input ?? undefined, mode: mode ?? undefined, variables: { ...variables } };
  } catch {
    return undefined;
  }
}

/** Equal for equal work. */
export function workAsJson({ name, spec, input, mode, variables = {} }: Work): string {
  return JSON.stringify({ name, spec, input, mode, variables });
}

/** A URL's fragment, which no browser sends to a server. */
export async function toFragment(work: Work): Promise<string> {
  const packed = new Blob([workAsJson(work)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Nothing, if the link is damaged. */
export async function fromFragment(fragment: string): Promise<Work | undefined> {
  if (!fragment.startsWith(LINK_PREFIX)) return undefined;
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_LINK_BYTES) controller.error();
      else controller.enqueue(chunk);
    },
  });
  try {
    const binary = atob(fragment.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
    const unpacked = packed.pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit);
    return parseWork(await new Response(unpacked).text());
  } catch {
    return undefined;
  }
}
