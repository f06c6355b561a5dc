import { kindNames, Lexer, type Mode, type TokenType } from '../../generated/xonsh.ts';

export interface ScannerOptions {
  pymode: boolean;
  tokenizeIoredirects: boolean;
  isSubproc: boolean;
}

/** The generated lexer, kept in the variant of its mode that xonsh's options ask for. It never throws. */
export class Scanner {
  readonly lexer: Lexer;
  private readonly options: ScannerOptions;
  private tight: boolean;

  constructor(source: string, options: ScannerOptions) {
    this.options = options;
    this.tight = options.isSubproc;
    this.lexer = new Lexer(source, {
      mode: this.variantOf(options.pymode),
      tolerant: true,
      keepSkipped: true,
    });
  }

  get pymode(): boolean {
    const { mode } = this.lexer;
    return mode === 'python' || mode === 'tightPython';
  }

  /** The type of the next token, skipped ones included, or '' at the end. */
  scan(): TokenType | '' {
    const type = kindNames[this.lexer.scan()] ?? '';
    // The spec ends tight comments at the command's closer. Here they last to the end of the logical line.
    if (type === 'NEWLINE') this.tight = this.options.isSubproc;
    else if (this.lexer.mode === 'tightSubprocess') this.tight = true;
    const mode = this.variantOf(this.pymode);
    if (mode !== this.lexer.mode) {
      this.lexer.popMode();
      this.lexer.pushMode(mode);
    }
    return type;
  }

  private variantOf(pymode: boolean): Mode {
    if (pymode) return this.tight ? 'tightPython' : 'python';
    if (this.options.tokenizeIoredirects) return this.tight ? 'tightSubprocess' : 'subprocess';
    return this.tight ? 'tightSubprocessWithoutRedirects' : 'subprocessWithoutRedirects';
  }
}
