/** Numbers plain data from 0, in the order met. Equal data gets the same number. */
export class Numbering<T> {
  readonly all: T[] = [];
  private readonly ids = new Map<string, number>();

  idOf(item: T): number {
    const key = JSON.stringify(item);
    if (!this.ids.has(key)) this.ids.set(key, this.all.push(item) - 1);
    return this.ids.get(key)!;
  }
}
