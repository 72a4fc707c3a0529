/** The page with new text between the marks `<!-- name -->` and `<!-- /name -->`. */
export function withSection(page: string, name: string, markdown: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`the page has no place for "${name}": add ${open}${close}`);
  return `${page.slice(0, start)}${open}\n\n${markdown}\n\n${page.slice(end)}`;
}
