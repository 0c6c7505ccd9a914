import type { Terminal } from '@vecterm/core';
import { CanvasDisplay } from './display/canvas-display.js';
import { ScreenReader } from './display/screen-reader.js';
import { BELL, sound } from './display/sounds.js';
import { StatusStrip, type Indicator } from './display/status-strip.js';
import { element, follow } from './dom.js';
import { Feeder } from './host/feeder.js';
import { connectKeyboard } from './keyboard/connect-keyboard.js';
import { KeyMap, LEAVE } from './keyboard/key-map.js';
import { Operator, type KeyOptions } from './keyboard/operator.js';
import { Paster } from './keyboard/paster.js';
import { KeyPanel } from './panel/key-panel.js';
import { connectPointer } from './pointer/connect-pointer.js';
import { Scrollback } from './pointer/scrollback.js';
import { Selection } from './pointer/selection.js';
import { isInBlockMode, isOn } from './terminal-queries.js';

export interface ViewOptions extends KeyOptions {
  readonly baud: number;
  readonly keyPanel: boolean;
}

/** Everything in the element that belongs to one terminal. It lasts until the signal is aborted. */
export class TerminalView {
  readonly root: Node;
  readonly feeder: Feeder;
  readonly #terminal: Terminal;
  readonly #options: ViewOptions;
  readonly #field = element('textarea', { autocapitalize: 'off', autocomplete: 'off', spellcheck: false });
  readonly #reader = new ScreenReader();
  readonly #status = new StatusStrip();
  readonly #resetShortcut: string | undefined;
  readonly #paster: Paster;
  readonly #scrollback: Scrollback;
  readonly #panel: KeyPanel;

  constructor(terminal: Terminal, options: ViewOptions, signal: AbortSignal) {
    const update = (): void => this.update();
    this.#terminal = terminal;
    this.#options = options;
    this.feeder = new Feeder(terminal, () => options.baud, signal);
    const paster = (this.#paster = new Paster(terminal, update, signal));
    const scrollback = (this.#scrollback = new Scrollback(terminal));
    const selection = new Selection(terminal.screen, this.#field);
    const operator = new Operator(terminal, options, paster, scrollback, update);
    const keyMap = new KeyMap(operator.keys.keys(), /Mac|iP/.test(navigator.platform));
    this.#resetShortcut = keyMap.shortcutFor('Reset');
    this.#panel = new KeyPanel(operator, keyMap);

    const canvas = element('canvas', { ariaHidden: 'true' });
    const tube = element(
      'div',
      { className: 'tube' },
      canvas,
      selection.root,
      this.#field,
      this.#reader.text,
      this.#reader.news,
    );
    const stage = element('div', { className: 'stage' }, tube);
    this.root = element('div', { className: 'desk' }, stage, this.#status.root, this.#panel.root);
    this.#field.ariaLabel = `Terminal keyboard. To leave, press ${keyMap.shortcutFor(LEAVE)} and then Tab`;

    this.#show(canvas, stage, signal);
    connectKeyboard(this.#field, { keyMap, operator, paster, selection }, signal);
    connectPointer(tube, { terminal, operator, selection, scrollback }, signal);
    follow(terminal.bell$, () => sound(BELL), signal);
    for (const type of ['focus', 'blur']) this.#field.addEventListener(type, update, { signal });
    this.update();
  }

  write(bytes: Uint8Array): void {
    this.#scrollback.comeBack();
    this.feeder.write(bytes);
  }

  /** Brings what is around the screen up to date. */
  update(): void {
    this.#panel.root.hidden = !this.#options.keyPanel;
    this.#panel.update();
    this.#status.show(this.#indicators().filter((indicator) => indicator !== false));
  }

  #show(canvas: HTMLCanvasElement, stage: HTMLElement, signal: AbortSignal): void {
    const afterDamage = (): void => {
      this.#reader.update(this.#terminal.screen);
      this.update();
    };
    const display = new CanvasDisplay(canvas, this.#terminal, afterDamage, signal);
    const fit = (): void => display.fit(stage.clientWidth, stage.clientHeight);
    const sizer = new ResizeObserver(fit);
    sizer.observe(stage);
    signal.addEventListener('abort', () => sizer.disconnect());
    // Moving the window to a sharper display changes the pixels, but not the size.
    const followRatio = (): void =>
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
        'change',
        () => (fit(), followRatio()),
        { once: true, signal },
      );
    followRatio();
  }

  #indicators(): (Indicator | false)[] {
    const terminal = this.#terminal;
    const reset = this.#resetShortcut;
    const sendKey = this.#options.returnIsEnter ? 'Enter' : 'Shift+Enter';
    return [
      !this.#field.matches(':focus') && { text: 'Click the screen to type' },
      terminal.keyboardLocked && {
        text: `Keyboard locked${reset ? `: ${reset} frees it` : ''}`,
        warns: true,
      },
      !isOn(terminal, 'datacomm.remote') && { text: 'Local mode: nothing goes to the host', warns: true },
      isInBlockMode(terminal) && { text: `Block mode: ${sendKey} sends` },
      this.#paster.remaining > 0 && { text: 'Pasting: any key stops it' },
    ];
  }
}
