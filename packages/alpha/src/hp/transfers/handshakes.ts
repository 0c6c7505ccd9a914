import type { Handshake, Settings, TransferKind, TransferRules } from '@vecterm/core';
import { InhibitDc2, InhibitHandshake, PageMode } from '../configuration/straps.js';
import { AutoLineFeed } from '../keyboard/keyboard-settings.js';
import { asByte } from '../text/as-byte.js';
import { BlockMode, BlockTerminator, isBlockPage, isModifying } from './transfer-settings.js';

export interface HandshakeOptions {
  /** Whose handshake ENTER and RETURN use in the modify modes. */
  readonly modifyHandshake: 'character-mode' | 'block-mode';
}

export function lineEnding(settings: Settings): string {
  return settings.get(AutoLineFeed) ? '\r\n' : '\r';
}

/** How straps D, G and H and block mode choose a handshake and the characters that end a transfer. */
export class Handshakes implements TransferRules {
  readonly #options: HandshakeOptions;
  readonly #settings: Settings;

  constructor(options: HandshakeOptions, settings: Settings) {
    this.#options = options;
    this.#settings = settings;
  }

  handshake(kind: TransferKind): Handshake {
    const settings = this.#settings;
    const warned = settings.get(InhibitDc2) ? 'none' : 'dc2';
    if (settings.get(InhibitHandshake)) return warned;
    if (kind === 'function-key' && isBlockPage(settings)) return warned;
    if (kind !== 'enter') return 'dc1';
    const modifiesAsBlock = isModifying(settings) && this.#options.modifyHandshake === 'block-mode';
    return settings.get(BlockMode) || modifiesAsBlock ? warned : 'none';
  }

  terminator(): string {
    return isBlockPage(this.#settings)
      ? asByte(this.#settings.get(BlockTerminator))
      : lineEnding(this.#settings);
  }

  afterDc2(): string {
    return this.#settings.get(PageMode) ? '' : lineEnding(this.#settings);
  }
}
