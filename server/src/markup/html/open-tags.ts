/** The stack of open elements. An end tag also closes whatever was left open inside its element. */
export class OpenTags {
  readonly names: string[] = [];
  private readonly counts = new Map<string, number>();

  has(name: string): boolean {
    return Boolean(this.counts.get(name));
  }

  open(name: string): void {
    this.names.push(name);
    this.count(name, 1);
  }

  close(name: string): void {
    if (!this.has(name)) return;
    for (const closed of this.names.splice(this.names.lastIndexOf(name))) this.count(closed, -1);
  }

  private count(name: string, change: number): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + change);
  }
}
