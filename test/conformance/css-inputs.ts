import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'tinyglobby';
import { pages } from './html-pages.ts';
import { beginningsOf, jumbleOf, words } from './jumbles.ts';

const SHEETS = [
  'bootstrap/dist/css/*.css',
  'highlight.js/styles/**/*.css',
  'prismjs/{themes,plugins}/**/*.css',
];

/** Real style sheets, and the style elements of real pages: all, or one in every `step`. */
export function sheets(step = 1) {
  const files = globSync(SHEETS, { cwd: new URL('../../node_modules', import.meta.url), absolute: true })
    .sort()
    .filter((_, index) => index % step === 0);
  return [
    ...files.map((file) => readFileSync(file, 'utf8')),
    ...pages(step).flatMap(({ source }) => source.match(/(?<=<style[^<>]*>).+?(?=<\/style>)/gis) ?? []),
  ];
}

const BLANKS = [' ', '\t', '\n', '\r', '\r\n', '\f'];
const UNUSUAL = [
  '\0',
  '\x01',
  '\v',
  '\x1f',
  '\x7f',
  '\x80',
  '\xa0',
  '\ud800',
  '\udfff',
  ...'·×é\u037e\u200cſ\ufeff\uffff😀',
];
const ESCAPES = words(String.raw`
  \ \\ \0 \000000 \0000000 \a \41 \000041 \d7ff \D800 \00dfff \0d8000 \e000 \10FFFF \110000 \ffffff \g \" \' \) \( \-`);
const NUMBERS = words('0 1 23 . .5 + - e E e3 e-3 E+3 % px');
const URLS = words(String.raw`url( URL( \75rl( u\52\l( \000055r\6C( url u r l ( ) " ' a`);
const OTHERS = words('/* */ * / # @ -- --> <!-- <! > _ f u+1? : ; , [ ] { } !');

export const CORNERS = beginningsOf([
  ...[
    'a',
    '-',
    '--',
    '@',
    '@-',
    '#',
    '#1',
    '1',
    '1e3',
    '1-',
    '"',
    "'",
    'url(',
    'url(a ',
    'url(a(',
    '/*',
  ].flatMap((head) =>
    [...ESCAPES, ...UNUSUAL, ...[...BLANKS, ...UNUSUAL].map((text) => `\\${text}`)].map(
      (middle) => `${head}${middle}\r\nb)"'`,
    ),
  ),
  ...words('1e3-1 1e-3- 1e3e3 1e+ 1.e3 -0 +.0e-0% 1e999 007 1.0px ---> -->a /*/**/ /***/'),
  ...[
    'url(  "a")',
    'url(\r\n)',
    'url( a  )',
    'url(a b\\))c',
    '\\75 \\72\r\n\\6c (url)',
    'url\\(a)',
    'url(u\\72l\\()',
  ],
]);

export const jumbles = fc.oneof(
  jumbleOf(BLANKS, UNUSUAL, ESCAPES, NUMBERS, URLS, OTHERS),
  jumbleOf(NUMBERS, NUMBERS, NUMBERS, ESCAPES),
  jumbleOf(URLS, URLS, BLANKS, ESCAPES),
);
