import { EXTENSION_CHOICES, type Extension, isExtension } from '../emit/formats/extensions.ts';
import { locate, readBytes, statIfPresent } from './files.ts';
import { Failure } from './report.ts';
import { decodeFile, positionAt } from './text-files.ts';

/** What Lexwright reads of a package.json. */
export interface Manifest {
  folder: string;
  /** The `lexwright` key. */
  settings: { specs: readonly string[]; out: string | undefined; ext: Extension | undefined } | undefined;
  workspaces: readonly string[];
}

export function settingsExample(ext: Extension = 'ts'): string {
  return `"lexwright": { "specs": ["specs"], "out": "generated"${ext === 'ts' ? '' : `, "ext": "${ext}"`} }`;
}

export function readManifest(folder: string): Manifest | undefined {
  const file = locate(folder, 'package.json');
  if (!statIfPresent(file)) return undefined;
  const text = decodeFile(readBytes(file), file);
  const refuse = (offset: number, message: string, hint?: string): Failure => {
    const { line, col } = positionAt(text, offset);
    return new Failure(message, { file, line, col, hint });
  };

  let data: { lexwright?: unknown; workspaces?: { packages?: unknown } } | null;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    throw refuse(offset, `not valid JSON: ${message.replace(/ in JSON at .*/, '').replace(/\s+/g, ' ')}`);
  }

  const start = Math.max(0, text.search(/"lexwright"\s*:\s*[^\s"]/));
  const refuseKey = (key: string, message: string): Failure =>
    refuse(Math.max(start, text.indexOf(JSON.stringify(key), start)), message, `write ${settingsExample()}`);
  const workspaces = data?.workspaces?.packages ?? data?.workspaces;
  return {
    folder,
    settings: data?.lexwright === undefined ? undefined : checkSettings(data.lexwright, refuseKey),
    workspaces: isPathList(workspaces) ? workspaces : [],
  };
}

function checkSettings(
  value: unknown,
  refuse: (key: string, message: string) => Failure,
): Manifest['settings'] {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw refuse('lexwright', '"lexwright" must be an object');
  }
  const { specs, out, ext, ...others } = value as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw refuse(unknown, `unknown key ${JSON.stringify(unknown)} in "lexwright"`);
  const list = [specs].flat();
  if (!isPathList(list)) throw refuse('specs', '"specs" must be a file, folder or glob, or a list of them');
  if (out !== undefined && !isPath(out)) throw refuse('out', '"out" must be the name of a folder');
  if (ext !== undefined && !isExtension(ext)) throw refuse('ext', `"ext" must be ${EXTENSION_CHOICES}`);
  return { specs: list, out, ext };
}

function isPath(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isPathList(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 0 && value.every(isPath);
}
