import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { keyOf } from "../shared/key.ts";
import { Stopped } from "../workers/connect.ts";
import { expireNotice, reportAs } from "./notice.ts";

/**
 * Keeps an answer in step with a question that changes. Each answer is filed under the inputs that it was asked
 * for, so none can pass for that of other inputs. One question is asked at a time, and a stopped one again.
 */
export class Query<Question, Answer> {
  /** Equal for equal questions, and null while there is none. */
  readonly key: ReadonlySignal<string | null>;
  /** The latest answer, whichever question it was for. */
  readonly last = signal<{ key: string; question: Question; answer: Answer } | null>(null);
  /** Null unless the present question has been answered. */
  readonly answer = computed(() => (this.last.value?.key === this.key.value ? this.last.value.answer : null));
  /** The present question failed or was cancelled, and waits for `retry`. */
  readonly givenUp = signal(false);
  readonly pending = computed(
    () => this.key.value !== null && this.key.value !== this.last.value?.key && !this.givenUp.value,
  );
  readonly #question: ReadonlySignal<Question | null>;
  readonly #ask: (question: Question) => Promise<Answer>;
  readonly #failure: string;
  #asking = false;

  /** @param failure - The title of the notice if `ask` rejects. */
  constructor(
    question: () => Question | null,
    ask: (question: Question) => Promise<Answer>,
    failure: string,
  ) {
    this.#question = computed(question);
    this.key = computed(() => (this.#question.value === null ? null : keyOf(this.#question.value)));
    this.#ask = ask;
    this.#failure = failure;
  }

  /** @param onChange - Runs when the question changes, before the new one is asked. */
  start(onChange?: () => void): void {
    this.key.subscribe(() => {
      this.givenUp.value = false;
      onChange?.();
    });
    effect(() => {
      if (this.pending.value) queueMicrotask(() => this.#drain());
    });
  }

  giveUp(): void {
    if (this.pending.peek()) this.givenUp.value = true;
  }

  retry(): void {
    expireNotice();
    this.givenUp.value = false;
  }

  async #drain(): Promise<void> {
    if (this.#asking) return;
    this.#asking = true;
    while (this.pending.peek()) {
      const [question, key] = [this.#question.peek() as Question, this.key.peek() as string];
      try {
        const answer = await this.#ask(question);
        if (this.key.peek() !== this.last.peek()?.key) this.last.value = { key, question, answer };
      } catch (error) {
        if (error instanceof Stopped || key !== this.key.peek()) continue;
        this.giveUp();
        reportAs(this.#failure)(error);
      }
    }
    this.#asking = false;
  }
}
