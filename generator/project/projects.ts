import { dirname } from 'node:path';
import { ancestors, glob, locate } from './files.ts';
import { type Manifest, readManifest, SETTINGS_EXAMPLE } from './manifest.ts';
import { Failure } from './report.ts';

/** Specs whose lexers go to one folder. */
export interface Project {
  /** Where `specs` count from. */
  base: string;
  /** Files, folders and globs. */
  specs: readonly string[];
  out: string;
}

const DEFAULT_OUT = 'generated';

/** What a command line or a plugin's options ask for. package.json supplies what they leave out. */
export function findProjects(base: string, specs: readonly string[], out: string | undefined): Project[] {
  if (out === '' || specs.includes('')) throw new Failure('a path is empty');
  const outOf = (manifest: Manifest | undefined): string | undefined => {
    if (out !== undefined) return locate(base, out);
    return manifest?.settings?.out && locate(manifest.folder, manifest.settings.out);
  };
  if (specs.length > 0) {
    const manifest = out === undefined ? nearest(base, hasSettings) : undefined;
    return [{ base, specs, out: outOf(manifest) ?? locate(base, DEFAULT_OUT) }];
  }
  return configuredPackages(base).map((manifest) => ({
    base: manifest.folder,
    specs: manifest.settings!.specs,
    out: outOf(manifest) ?? locate(manifest.folder, DEFAULT_OUT),
  }));
}

function configuredPackages(base: string): Manifest[] {
  const own = nearest(base, () => true);
  const members = own && !own.settings ? workspaceMembers(own).filter(hasSettings) : [];
  if (members.length > 0) return members;
  const configured = nearest(base, hasSettings);
  if (configured) return [configured];
  throw new Failure('no specs are named', {
    hint: `name their files, folders or globs, or add ${SETTINGS_EXAMPLE} to package.json`,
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

function workspaceMembers({ folder, workspaces }: Manifest): Manifest[] {
  const patterns = workspaces.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`);
  return glob(folder, patterns).flatMap((file) => readManifest(dirname(file)) ?? []);
}
