/** A setting's text with one byte to a character, whatever a config file has put there. */
export function asByte(text: string): string {
  return text.replace(/[^\0-\xff]/g, '?');
}
