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
const FOREIGN =
  words(`<svg> <SVG <svg/> </svg> <ſvg> <math> </math> <foreignObject> </foreignobject> <desc> </desc>
  <title> <title/> </title> <mi> </mi> <annotation-xml> </annotation-xml> <![CDATA[>]]> <style> <div> </div> <ſpan>`);
/** In these, a tree builder reads some tags differently, or ignores them. */
const CONTEXTS = words('<svg> <math> <select> <frameset> <template><col> <table>');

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
  '<svg><title><b></b></title><![CDATA[<a>]]><style/><b>',
  '<svg><title/></svg><p>x',
  '<svg><style/><script/><![CDATA[a>]]]></svg><![CDATA[>]]>',
  '<svg a=b/><title/><svg><svg c="/"/><svg><p><title/><b>',
  '<svg><desc>a</svg><title/><b>',
  '<div><svg></div><script><b>',
  '<math><mtext><xmp><b></xmp></mtext><annotation-xml><svg><title><xmp><b>',
]);

export const jumbles = fc.oneof(
  jumbleOf(BLANKS, UNUSUAL, TAGS, TAGS, TAGS),
  jumbleOf(TAGS, DECLARATIONS, DECLARATIONS, BLANKS),
  jumbleOf(SCRIPTS, SCRIPTS, SCRIPTS, SCRIPTS, BLANKS).map((text) => `<script>${text}`),
  jumbleOf(RAW, RAW, TAGS, BLANKS, DECLARATIONS),
  jumbleOf(FOREIGN, FOREIGN, FOREIGN, FOREIGN, TAGS, BLANKS),
  jumbleOf(RAW, TAGS, DECLARATIONS, SCRIPTS, UNUSUAL, CONTEXTS),
);

/** By what holds them: the elements that may stand there, and what each holds. */
const HOLDERS = {
  html: { div: 'html', svg: 'svg', math: 'math', title: 'text', script: 'text' },
  svg: {
    g: 'svg',
    svg: 'svg',
    math: 'svg',
    style: 'svg',
    script: 'svg',
    title: 'html',
    foreignObject: 'html',
  },
  math: {
    mrow: 'math',
    math: 'math',
    svg: 'math',
    title: 'math',
    mi: 'html',
    'annotation-xml': 'annotation',
  },
  annotation: { mrow: 'math', svg: 'svg' },
};

function contentOf(holder, depth) {
  const leaf = fc.constantFrom('a', '<![CDATA[> <i> </i>]]>', '<!-- </svg> -->');
  if (depth === 0 || holder === 'text') return leaf;
  const elements = Object.entries(HOLDERS[holder]).map(([name, holds]) =>
    fc
      .tuple(fc.constantFrom('', ' a', ' a="/>"', ' a=b/'), fc.option(contentOf(holds, depth - 1)))
      .map(([attributes, content]) =>
        content === null && (holder !== 'html' || holds === name)
          ? `<${name}${attributes} />`
          : `<${name}${attributes}>${content ?? ''}</${name}>`,
      ),
  );
  return fc.array(fc.oneof(leaf, ...elements), { maxLength: 3 }).map((parts) => parts.join(''));
}

/** HTML, SVG and MathML within each other, with every element closed. */
export const wellNested = contentOf('html', 4).map((body) => `<body>${body}`);
