/** For a list's row or the status bar, where `$(name)` would be drawn as an icon. */
export function literally(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

/** For a message, which turns `[text](address)` into a link, and may quote what the user typed. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}

export function cutTo(length: number, text: string): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
