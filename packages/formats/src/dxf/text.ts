const SYMBOLS: Record<string, string> = { d: "°", p: "±", c: "⌀", "%": "%", u: "", o: "", k: "" };

/** Letters that the file's code page lacks stand in it as \U+XXXX. */
export const unescaped = (text: string): string =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** The text of a TEXT or ATTRIB entity, as it is shown. */
export const plainText = (text: string): string =>
  unescaped(text)
    .replace(/%%([dpc%uok])/gi, (_, letter) => SYMBOLS[letter.toLowerCase()])
    .replace(/\^([ IJ])/g, (_, letter) => (letter === " " ? "^" : letter === "I" ? "\t" : "\n"));

const FORMATTING = /\\([\\{}])|\\S([^;\\]*);|\\[ACcFfHpQTW][^;\\]*;|\\[LlOoKkPN~]|[{}]/g;

/** The text of an MTEXT entity, without its fonts, colours and the like. */
export const unformatted = (text: string): string =>
  plainText(
    text.replace(FORMATTING, (code, literal?: string, fraction?: string) => {
      if (code === "\\P" || code === "\\N") return "\n";
      return literal ?? fraction?.replace(/\^ ?|#/, "/") ?? (code === "\\~" ? " " : "");
    }),
  );
