import { EXTENSION_CHOICES, type Extension, isExtension } from '../emit/formats/extensions.ts';
import { ancestors, locate, readBytes } from './files.ts';
import { type Manifest, readManifest, settingsExample } from './manifest.ts';
import { asFailure, Failure } from './report.ts';
import { workspaceMembers } from './workspaces.ts';

/** Specs whose lexers go to one folder. */
export interface Project {
  /** Where `specs` count from. */
  base: string;
  /** Files, folders and globs. */
  specs: readonly string[];
  out: string;
  ext: Extension;
}

/** What a command line or a plugin's options ask for. */
export interface Request {
  specs: readonly string[];
  out?: string | undefined;
  ext?: Extension | undefined;
}

const DEFAULT_OUT = 'generated';

/** package.json supplies what the request leaves out. */
export function findProjects(base: string, { specs, out, ext }: Request): Project[] {
  if (out === '' || specs.includes('')) throw new Failure('a path is empty');
  if (ext !== undefined && !isExtension(ext)) {
    throw new Failure(`ext must be ${EXTENSION_CHOICES}, not ${JSON.stringify(ext)}`);
  }
  const project = (folder: string, entries: readonly string[], manifest: Manifest | undefined): Project => {
    const configuredOut = manifest?.settings?.out && locate(manifest.folder, manifest.settings.out);
    return {
      base: folder,
      specs: entries,
      out: out === undefined ? (configuredOut ?? locate(folder, DEFAULT_OUT)) : locate(base, out),
      ext: ext ?? manifest?.settings?.ext ?? 'ts',
    };
  };
  if (specs.length === 0) {
    return configuredPackages(base).map((each) => project(each.folder, each.settings!.specs, each));
  }
  if (out === undefined) return [project(base, specs, nearest(base, hasSettings))];
  return [{ ...project(base, specs, undefined), ext: ext ?? configuredExtension(base) ?? 'ts' }];
}

/** For work that needs nothing else of package.json, so a fault in one that has no `ext` does not stop it. */
export function configuredExtension(base: string): Extension | undefined {
  try {
    return nearest(base, hasSettings)?.settings?.ext;
  } catch (error) {
    const { file } = asFailure(error).diagnostic;
    if (file !== undefined && readBytes(file).includes('"ext"')) throw error;
    return undefined;
  }
}

function configuredPackages(base: string): Manifest[] {
  const own = nearest(base, () => true);
  const members = own && !own.settings ? workspaceMembers(own).filter(hasSettings) : [];
  if (members.length > 0) return members;
  const configured = nearest(base, hasSettings);
  if (configured) return [configured];
  throw new Failure('no specs are named', {
    hint: `name their files, folders or globs, or add ${settingsExample()} to package.json`,
  });
}

function hasSettings(manifest: Manifest): boolean {
  return manifest.settings !== undefined;
}

function nearest(base: string, accepts: (manifest: Manifest) => boolean): Manifest | undefined {
  for (const folder of ancestors(base)) {
    const manifest = readManifest(folder);
    if (manifest && accepts(manifest)) return manifest;
  }
  return undefined;
}
