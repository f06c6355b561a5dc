export { type CompileOptions, type CompileResult, compile } from './compile.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { formatDiagnostic } from './diagnostics/format.ts';
