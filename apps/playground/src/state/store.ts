/** Settings that tell their listeners of each change. */
export class Store<Settings extends object> {
  private readonly listeners: ((settings: Settings) => void)[] = [];

  constructor(private current: Settings) {}

  get value(): Settings {
    return this.current;
  }

  /** Changes some of the settings. */
  update(changes: Partial<Settings>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.listeners) listener(this.current);
  }

  /** Calls the listener after each change. */
  onChange(listener: (settings: Settings) => void): void {
    this.listeners.push(listener);
  }

  /** Calls the listener now, and after each change. */
  watch(listener: (settings: Settings) => void): void {
    this.onChange(listener);
    listener(this.current);
  }
}
