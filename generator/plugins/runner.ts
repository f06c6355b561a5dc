import { resolve } from 'node:path';
import type { Extension } from '../emit/formats/extensions.ts';
import type { ProjectDiagnostic } from '../project/diagnostic.ts';
import { statIfPresent } from '../project/files.ts';
import { findSpecs, type SearchedFolder, searchedFolder } from '../project/find-specs.ts';
import { updateOutputs } from '../project/outputs.ts';
import { findProjects, type Project } from '../project/projects.ts';
import { asFailure, Report } from '../project/report.ts';
import { fingerprint } from '../project/watch.ts';

/** Paths count from the bundler's root. What is left out comes from the `lexwright` key in package.json. */
export interface Options {
  /** Spec files, folders or globs. */
  specs?: string | readonly string[];
  /** The folder of the lexers. */
  out?: string;
  /** `ts` gives TypeScript; `js` and `mjs` an ES module; `cjs` CommonJS. */
  ext?: Extension;
}

export interface Run {
  errors: ProjectDiagnostic[];
  warnings: ProjectDiagnostic[];
  /** The absolute paths at which a change calls for another run. */
  files: string[];
  /** Where a new spec could turn up. */
  folders: SearchedFolder[];
}

/** What the plugins share: `lexwright generate` for the project at `root`. */
export class Runner {
  private readonly root: string;
  private readonly projects: () => Project[];
  private generatedFrom: string | undefined;

  constructor(root: string, { specs = [], out, ext }: Options) {
    this.root = root;
    this.projects = () => findProjects(root, { specs: [specs].flat(), out, ext });
  }

  specsChanged(): boolean {
    return fingerprint(this.projects) !== this.generatedFrom;
  }

  async run(): Promise<Run> {
    this.generatedFrom = fingerprint(this.projects);
    const report = new Report();
    const files = [resolve(this.root, 'package.json')].filter(statIfPresent);
    const folders: SearchedFolder[] = [];
    try {
      const projects = this.projects();
      files.push(...findSpecs(projects).specFiles.map(({ file }) => resolve(file)));
      folders.push(
        ...projects.flatMap(({ base, specs }) => specs.map((entry) => searchedFolder(base, entry))),
      );
      await updateOutputs(projects, {}, report);
    } catch (error) {
      report.diagnostics.push(asFailure(error).diagnostic);
    }
    const errors = report.diagnostics.filter(({ severity }) => severity === 'error');
    const warnings = report.diagnostics.filter(({ severity }) => severity === 'warning');
    return { errors, warnings, files, folders };
  }
}
