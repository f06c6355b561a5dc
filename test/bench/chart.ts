const BARS = [
  ['moo', 'moo', '#9aa0a6'],
  ['chevrotain', 'chevrotain', '#9aa0a6'],
  ['next', 'Lexwright next()', '#1a73e8'],
  ['scan', 'Lexwright scan()', '#0b3d91'],
];
const WIDTH = 720;
const LEFT = 250;
const BAR = 18;
const GROUP = BARS.length * BAR + 16;
const TOP = 44;

/** An SVG bar chart of the speeds on each workload. */
export function chartOf(workloads) {
  const groups = Object.entries(workloads);
  const most = Math.max(...groups.flatMap(([, results]) => BARS.map(([name]) => results[name].warm)));
  const height = TOP + groups.length * GROUP;
  const shapes = groups.flatMap(([workload, results], group) => {
    const top = TOP + group * GROUP;
    const bars = BARS.flatMap(([name, label, colour], at) => {
      const y = top + at * BAR;
      const length = Math.round((results[name].warm / most) * (WIDTH - LEFT - 50));
      return [
        `<text x="${LEFT - 8}" y="${y + 12}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y}" width="${length}" height="${BAR - 3}" fill="${colour}"/>`,
        `<text x="${LEFT + length + 6}" y="${y + 12}">${Math.round(results[name].warm)}</text>`,
      ];
    });
    return [`<text x="12" y="${top + 12}" font-weight="bold">${workload}</text>`, ...bars];
  });
  const title = 'Millions of characters a second (more is better)';
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="24" font-size="15" font-weight="bold">${title}</text>`,
    ...shapes,
    '</svg>',
  ].join('\n')}\n`;
}
