import { CircleAlert, Info, X } from "lucide-preact";
import { type Notice, notice } from "../state/notice.ts";
import { IconButton } from "./fields.tsx";

function dismiss(): void {
  notice.value = null;
}

function Question({ fields, answer }: NonNullable<Notice["question"]>) {
  if (fields.length === 0) return null;
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        const filled = [...new FormData(event.currentTarget)].filter(([, text]) => text !== "");
        dismiss();
        answer(Object.fromEntries(filled));
      }}
    >
      {fields.map(({ name, label }) => (
        <label class="field" key={name}>
          {label}
          <input type="text" name={name} />
        </label>
      ))}
      <button type="submit">Try again</button>
    </form>
  );
}

export function NoticeCard() {
  if (!notice.value) return null;
  const { kind, title, details = [], question } = notice.value;
  const Icon = kind === "error" ? CircleAlert : Info;
  return (
    <div class={`card notice ${kind}`} role={kind === "error" ? "alert" : "status"} data-testid="notice">
      <Icon size={18} aria-hidden />
      <div class="stack">
        <strong>{title}</strong>
        {details.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
        {question && <Question {...question} />}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
