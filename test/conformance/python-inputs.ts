// Random Python: programs that are mostly valid, and jumbles that mostly are not.
import fc from 'fast-check';

const oneOf = (...texts) => fc.constantFrom(...texts);
const words = (text) => oneOf(...text.trim().split(/\s+/));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const many = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((all) => all.join(''));

const lineBreak = oneOf('\n', '\n', '\r\n', '\r');
const quote = words(`' " ''' """`);
const name = words('a b f rb N é 名前 𝐱 _1 match None');
const number = words('0 1_0 00 1. .5 1.e-3 1E5j 0xF_f 0o17 0B1');
const operator = words('+ - * ** / // % @ & | ^ << >> < > <= >= == != ,');
const text = fc.oneof(
  words(String.raw`a a é 😀 # : ! = > N {{ }} \\ \n \' \" \N{BEL} \{{ ' "`),
  oneOf(' ', 'x y', '\\\n', '\\\r\n', '\t'),
);
const gap = oneOf('', '', '', ' ', '\t', '\f', ' \\\n ', '\\\r\n');
const gapInBrackets = fc.oneof(gap, gap, joined(oneOf('', ' # "{', '#'), lineBreak, gap));
const quoted = (prefix, body) =>
  fc.tuple(prefix, quote, body).map(([start, mark, inside]) => start + mark + inside + mark);

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.oneof(name, number, quoted(oneOf('', '', 'r', 'U', 'bR'), many(text, 3))),
    { weight: 3, arbitrary: quoted(words('f F rf fR t T Rt tr'), many(fc.oneof(text, tie('field')), 3)) },
    joined(tie('expression'), gap, operator, gap, tie('expression')),
    joined('(', gapInBrackets, oneOf('', 'a:=', 'lambda:'), tie('expression'), gapInBrackets, ')'),
    joined('a[', tie('expression'), oneOf('', ':', '::2'), gapInBrackets, ']'),
    joined('{', gapInBrackets, tie('expression'), oneOf('', ':1'), '}'),
  ),
  field: joined('{', gapInBrackets, tie('expression'), oneOf('', '', '=', '!r', ' = !s'), tie('format'), '}'),
  format: fc.oneof({ maxDepth: 3 }, fc.constant(''), joined(':', many(fc.oneof(text, tie('field')), 3))),
}));

const lineEnd = joined(oneOf('', '', ' ', ';', ' # c \\'), lineBreak);
const blankLine = joined(oneOf('', '   ', '\f', '\t# c', '#', '\\'), lineBreak);
const statement = joined(oneOf('', 'x = ', 'x **= ', 'assert '), expression);

function block(indent, depth) {
  const line = joined(many(blankLine, 1), oneOf('', '', '', '\f', ' \f'), indent);
  const simple = joined(line, statement, lineEnd);
  if (depth === 0) return simple;
  const bodies = [' ', '    ', '\t'].map((more) => block(indent + more, depth - 1));
  const item = fc.oneof(simple, joined(line, 'if a:', lineBreak, fc.oneof(...bodies)));
  return joined(item, many(item, 1));
}

export const programs = joined(block('', 2), oneOf('', '', 'z', '  ', ' # c', 'if a:\n  z'));

const jumbleOf = (...pieces) => many(fc.oneof(...pieces), 10);

export const jumbles = fc.oneof(
  jumbleOf(words('0 1 7 9 _ . e E j x o b f + - if 0x 0b 0o')),
  jumbleOf(words('+ - * / % @ & | ^ ~ < > = ! : . ; , ->')),
  jumbleOf(words(`' " ''' """ \\ a r b # é`), lineBreak),
  jumbleOf(oneOf(' ', '  ', '\t', '\f', 'a', 'a\n', '#', '\\\n', '(', ')'), lineBreak),
  quoted(
    words('f rf t rt'),
    jumbleOf(words(String.raw`{ } {a {a: {a} } {{ }} : \ \N{BEL} a ' " = !r #`), oneOf('}', '{a:', '\n')),
  ),
);
