// Nothing in this folder needs Node, so that it runs in a browser too.
import { widen } from '../spec/style-names.ts';

/** How the tokens of a type are shown. */
export interface Look {
  /** The style that the spec gives the type. */
  style?: string;
  /** Absent for a style that is shown as plain text. */
  color?: Color | undefined;
}

export interface Color {
  /** CSS colours for a light and for a dark background. */
  light: string;
  dark: string;
  /** The parameters of a terminal's escape sequence. */
  terminal: string;
}

const color = (light: string, dark: string, terminal: string): Color => ({ light, dark, terminal });
const GREY = color('#68707a', '#939ca8', '90');
const RED = color('#c4202b', '#ff8080', '31');
const GREEN = color('#1c7532', '#8fd18a', '32');
const ORANGE = color('#a34e00', '#f0b070', '33');
const BLUE = color('#1659c4', '#80b4ff', '34');
const PURPLE = color('#8a2bb8', '#d69cf5', '35');
const TEAL = color('#08727e', '#66cfd8', '36');

/** A style that is not here has the colour of a wider one, or none. */
const STYLE_COLORS: ReadonlyMap<string, Color> = new Map(
  Object.entries({
    comment: GREY,
    meta: GREY,
    quote: GREY,
    keyword: PURPLE,
    string: GREEN,
    inserted: GREEN,
    literal: ORANGE,
    null: ORANGE,
    atom: ORANGE,
    changed: ORANGE,
    operator: TEAL,
    regexp: TEAL,
    escape: TEAL,
    typeName: BLUE,
    className: BLUE,
    namespace: BLUE,
    macroName: BLUE,
    labelName: BLUE,
    propertyName: BLUE,
    attributeName: ORANGE,
    heading: BLUE,
    link: BLUE,
    invalid: RED,
    deleted: RED,
  }),
);

export const ERROR_LOOK: Look = { style: 'invalid', color: RED };

/** The look of each of `types`: that of its style, or else a colour far from those of its neighbours in the list. */
export function looksOf(types: readonly string[], styles: ReadonlyMap<string, string>): Map<string, Look> {
  let unstyled = 0;
  return new Map(
    types.map((type) => {
      const style = styles.get(type);
      return [type, style ? { style, color: colorOfStyle(style) } : { color: distinctColor(unstyled++) }];
    }),
  );
}

export function colorOfStyle(style: string): Color | undefined {
  const [name = '', ...modifiers] = style.split('.');
  const found = widen(name).find((each) => STYLE_COLORS.has(each));
  if (found !== undefined) return STYLE_COLORS.get(found);
  return modifiers.length > 0 ? BLUE : undefined;
}

/** Those of a terminal's 256 colours that can be read on black and on white, with unlike ones side by side. */
const TERMINAL_COLORS = [
  33, 166, 34, 163, 37, 136, 99, 64, 168, 31, 130, 129, 29, 201, 100, 69, 172, 35, 133, 66, 202, 27, 70, 162,
  30, 137, 93, 28, 169, 67, 94, 135, 36, 198, 101, 63, 131, 32, 165, 65,
];

/** Steps of the golden angle keep the hues apart, however many there are. The reds are left to errors. */
function distinctColor(index: number): Color {
  const hue = 25 + ((0.6 + index * 0.381966) % 1) * 305;
  const shade = index % 3;
  return color(
    hex(hue, 0.85, (hue < 195 ? 0.22 : 0.36) + shade * 0.03),
    hex(hue, 0.7, 0.76 - shade * 0.04),
    `38;5;${TERMINAL_COLORS[index % TERMINAL_COLORS.length]}`,
  );
}

function hex(hue: number, saturation: number, lightness: number): string {
  const spread = saturation * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((turn) => {
    const sector = (turn + hue / 30) % 12;
    const share = lightness - spread * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(255 * share)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}
