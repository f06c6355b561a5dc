import type { Place } from '../diagnostics/diagnostic.ts';
import type { Scalar } from './document.ts';

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };
const BLANK = /[ \t\r\n]/;

export function scalar(
  source: string,
  place: Place,
  style: Scalar['style'],
  value: Scalar['value'],
  text: string,
): Scalar {
  const written = { kind: 'scalar', place, style, value, text } as const;
  // Asked for in rising order as a rule, so going on from the latest answer keeps many diagnostics cheap.
  let latest = { index: 0, place: -1 };
  const placeOf = (index: number): Place => {
    if (latest.place < 0 || index < latest.index)
      latest = { index: 0, place: contentStart(source, place, style) };
    latest = { index, place: advance(source, written, latest, index) };
    return latest.place;
  };
  return { ...written, placeOf };
}

function contentStart(source: string, place: Place, style: Scalar['style']): Place {
  if (style === 'block') return source.indexOf('\n', place) + 1;
  return style === 'single' || style === 'double' ? place + 1 : place;
}

/** Walks a scalar's source and its value side by side, through escapes, indentation and folded lines. */
function advance(
  source: string,
  { text, style }: Pick<Scalar, 'text' | 'style'>,
  from: { index: number; place: Place },
  to: number,
): Place {
  let { index, place } = from;
  while (place < source.length && index < text.length) {
    const [written, next = ''] = source.slice(place, place + 2);
    const isEscape = style === 'double' && written === '\\';
    if (isEscape && /[\r\n]/.test(next)) place += 2;
    else if (
      !isEscape &&
      BLANK.test(written!) &&
      written !== text[index] &&
      !(written === '\n' && text[index] === ' ')
    )
      place++;
    else if (index >= to) break;
    else {
      if (isEscape) place += ESCAPE_LENGTHS[next] ?? 2;
      else place += style === 'single' && written === "'" ? 2 : 1;
      index += isEscape && next === 'U' && text.codePointAt(index)! > 0xffff ? 2 : 1;
    }
  }
  return Math.min(place, source.length);
}
