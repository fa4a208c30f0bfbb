/** Turns any number of requests into one drawing before the next frame. */
export class Redraw {
  private frame: number | undefined;

  constructor(private readonly draw: () => void) {}

  readonly request = (): void => {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  };

  cancel(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }
}
