/** Paths count from the bundler's root. What is left out comes from the `lexwright` key in package.json. */
export interface Options {
  /** Spec files, folders or globs. */
  specs?: string | readonly string[];
  /** The folder of the lexers. */
  out?: string;
}
