import fc from 'fast-check';
import { beginningsOf, jumbleOf, words } from './jumbles.ts';

const ELEMENTS = words('script style textarea title xmp iframe noembed noframes plaintext');

const BLANKS = [' ', ' ', '\t', '\n', '\r', '\r\n', '\f'];
const UNUSUAL = ['\0', '\v', '\xa0', 'É', 'ſ', '\u212a', '\ud800', '😀'];
const TAGS = words(`<a <B </a </B < </ > > /> / = = " ' \` b C &amp; & <p> <noscript>`);
const DECLARATIONS = words('<!-- <! <? --> --!> -> - -- ! > <!DOCTYPE <!doctyp PUBLIC " <![CDATA[ ]]>');
const SCRIPTS = words('<script> <script </script> </SCRIPT <ſcript> </ſcript> <!-- <!-- --> <! - < > / s');
const RAW = ELEMENTS.flatMap((name) => [
  `<${name}>`,
  `<${name.toUpperCase()}`,
  `</${name}>`,
  `</${name.toUpperCase()}`,
  ...(name.includes('s') ? [`<${name.replace('s', 'ſ')}>`, `</${name.replace('s', 'ſ')}>`] : []),
]);
/** In these, a tree builder reads some tags differently, or ignores them. */
const CONTEXTS = words('<svg> </svg> <math> <foreignObject> <select> <frameset> <template><col> <table>');

export const CORNERS = beginningsOf([
  ...ELEMENTS.flatMap((name) => [
    `<${name} a="</${name}>"/><b>&lt;</${name}x></ ${name}></${name.toUpperCase()}\r\nc=">"><b>`,
    `<${name}></${name}><${name}s><b></${name}>`,
  ]),
  '<script><!--<script></script>--></script>a',
  '<script><!--<script>--></script>a',
  '<script><!--<script/</script </script>a',
  '<script><!--><script></script>a',
  '<script><!---><!-<script></script>a',
  '<script><!--<scripts></script>a',
  '<script><!--<script>--!></script></script>a',
  `<a b c= d e ='f'g="h"/i/=j ==k l=/ m= >`,
  '<a b=1 B=2 É\0=&amp;&#x41;\r\n"=`<>',
  '<!--><!---><!----><!---!>--!><!--<!-- -- >--->',
  '<!DOCTYPE html PUBLIC "a>b" \'c\'><!doctypex><!doctype>',
  'a</>b</ c><?d><!e><![CDATA[>]]>< <<1<é',
  '<svg><title><b></title><![CDATA[<a>]]><style/><b>',
]);

export const jumbles = fc.oneof(
  jumbleOf(BLANKS, UNUSUAL, TAGS, TAGS, TAGS),
  jumbleOf(TAGS, DECLARATIONS, DECLARATIONS, BLANKS),
  jumbleOf(SCRIPTS, SCRIPTS, SCRIPTS, SCRIPTS, BLANKS).map((text) => `<script>${text}`),
  jumbleOf(RAW, RAW, TAGS, BLANKS, DECLARATIONS),
  jumbleOf(RAW, TAGS, DECLARATIONS, SCRIPTS, UNUSUAL, CONTEXTS),
);
