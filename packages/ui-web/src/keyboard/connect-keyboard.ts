import type { Selection } from '../pointer/selection.js';
import { LEAVE, STICKY_CTRL, type KeyMap } from './key-map.js';
import type { Operator } from './operator.js';
import type { Paster } from './paster.js';

export interface KeyboardParts {
  readonly keyMap: KeyMap;
  readonly operator: Operator;
  readonly paster: Paster;
  readonly selection: Selection;
}

/** Text comes through a text area, because only there do dead keys, input methods and the clipboard work. */
export function connectKeyboard(
  field: HTMLTextAreaElement,
  { keyMap, operator, paster, selection }: KeyboardParts,
  signal: AbortSignal,
): void {
  let isLeaving = false;
  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    handle: (event: HTMLElementEventMap[K]) => unknown,
  ): void => field.addEventListener(type, handle, { signal });
  const typeField = (): void => {
    const text = field.value;
    selection.clear();
    operator.type(text);
  };

  on('keydown', (event) => {
    // Tab is the terminal's, except straight after the key that asks to leave.
    if (event.isComposing || ['Shift', 'Alt', 'Control', 'Meta'].includes(event.key)) return;
    if (event.repeat && !operator.repeats) return event.preventDefault();
    const leaves = isLeaving && event.key === 'Tab';
    const key = keyMap.translate(event);
    isLeaving = key === LEAVE;
    const copies = event.ctrlKey && event.code === 'KeyC' && (selection.text !== '' || event.shiftKey);
    if (leaves || (key === undefined && !copies)) return;
    event.preventDefault();
    if (copies) selection.copy();
    else if (key === STICKY_CTRL) operator.toggle('ctrl');
    else if (key !== LEAVE) operator.press(key!);
    selection.clear();
  });
  on('input', (event) => (event as InputEvent).isComposing || typeField());
  on('compositionend', typeField);
  on('paste', (event) => {
    event.preventDefault();
    selection.clear();
    paster.paste(event.clipboardData?.getData('text/plain') ?? '');
  });
}
