/** Runs one task at a time. Of the calls made meanwhile only the last is kept, to run next. */
export function latestOnly<Input>(
  task: (input: Input) => Promise<void>,
  onError: (error: unknown) => void,
): (input: Input) => void {
  let waiting: { input: Input } | undefined;
  let running = false;

  async function drain(): Promise<void> {
    running = true;
    while (waiting) {
      const { input } = waiting;
      waiting = undefined;
      await task(input).catch(onError);
    }
    running = false;
  }

  return (input) => {
    waiting = { input };
    if (!running) void drain();
  };
}
