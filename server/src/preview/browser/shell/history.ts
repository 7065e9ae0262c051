interface Visit {
  address: string;
  scrollTop: number;
}

/** The shell's own back and forward. The frame's are shared with the window around it, which may be an editor. */
export class History {
  private visits: Visit[] = [];
  private index = -1;

  get current(): Visit | undefined {
    return this.visits[this.index];
  }

  canMove(steps: number): boolean {
    return this.visits[this.index + steps] !== undefined;
  }

  move(steps: number): void {
    if (this.canMove(steps)) this.index += steps;
  }

  visit(address: string): void {
    if (address === this.current?.address) return;
    this.visits = [...this.visits.slice(0, ++this.index), { address, scrollTop: 0 }];
  }
}
