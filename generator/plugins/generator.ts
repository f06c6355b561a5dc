import { resolve } from 'node:path';
import { findSpecs } from '../cli/find-specs.ts';
import { asFailure, type Finding } from '../cli/finding.ts';
import { fingerprint } from '../cli/fingerprint.ts';
import { generateLexers } from '../cli/generate-lexers.ts';
import { ancestors, statIfPresent } from '../cli/paths.ts';
import { findProjects, type Project } from '../cli/projects.ts';
import { Report } from '../cli/report.ts';
import type { Options } from './options.ts';

export interface Run {
  errors: Finding[];
  warnings: Finding[];
  /** The absolute paths at which a change calls for another run. */
  files: string[];
  folders: string[];
}

/** What the plugins share: `lexwright generate` for the project at `root`. */
export class LexerGenerator {
  private readonly root: string;
  private readonly projects: () => Project[];
  private generatedFrom: string | undefined;

  constructor(root: string, { specs = [], out }: Options) {
    this.root = root;
    this.projects = () => findProjects(root, [specs].flat(), out);
  }

  specsChanged(): boolean {
    return fingerprint(this.projects) !== this.generatedFrom;
  }

  async run(): Promise<Run> {
    this.generatedFrom = fingerprint(this.projects);
    const report = new Report();
    const files = [resolve(this.root, 'package.json')].filter(statIfPresent);
    const folders: string[] = [];
    try {
      const projects = this.projects();
      files.push(...findSpecs(projects).specFiles.map(({ file }) => resolve(file)));
      folders.push(...projects.flatMap(({ base, specs }) => specs.flatMap((entry) => searched(base, entry))));
      await generateLexers(projects, {}, report);
    } catch (error) {
      report.findings.push(asFailure(error).finding);
    }
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    const warnings = report.findings.filter(({ severity }) => severity === 'warning');
    return { errors, warnings, files, folders };
  }
}

/** The folder in which a new spec could turn up for this entry. */
function searched(base: string, entry: string): string[] {
  const nearest = [...ancestors(resolve(base, entry))].find(statIfPresent);
  return nearest && statIfPresent(nearest)?.isDirectory() ? [nearest] : [];
}
