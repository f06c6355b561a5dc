/** What `tsc -p` would print, without the seconds that a new process needs to load and warm that compiler. */
export function typeErrorsOf(ts, project) {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(project, {}, ts.sys);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, { ...options, skipDefaultLibCheck: true }, host);
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host);
}
