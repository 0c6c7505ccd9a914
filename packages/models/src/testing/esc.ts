/** Tests write their sequences with ␛ for ESC, so that they read as the manuals print them. */
export const esc = (text: string): string => text.replaceAll('␛', '\x1b');
