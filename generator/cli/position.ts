/** The line and column just after a text that arrives in pieces, counted as a lexer counts them. */
export class Position {
  line = 1;
  col = 1;
  private afterReturn = false;

  advance(text: string): this {
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (character === '\r' || character === '\n') {
        if (character === '\r' || !this.afterReturn) this.line++;
        this.col = 1;
      } else this.col++;
      this.afterReturn = character === '\r';
    }
    return this;
  }
}
