import { checkValue, type Setting, type Settings, type Value } from '@vecterm/core';
import type { SetupBit, SetupChoice, SetupKey, SetupNumber } from './setup-layout.js';

/** Reads and changes the settings that SETUP's fields name. */
export class SetupParameters {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  isSet({ setting, values }: SetupBit): boolean {
    return this.#get(setting) === (values?.[0] ?? true);
  }

  toggle(bit: SetupBit): void {
    const [on, off] = bit.values ?? [true, false];
    this.#set(bit.setting, this.isSet(bit) ? off : on);
  }

  numberText({ setting, decimals = 0 }: SetupNumber): string {
    const value = this.#get(setting);
    return value === undefined ? '' : (Number(value) / 10 ** decimals).toFixed(decimals);
  }

  /** Says whether the keys typed so far are, or can begin, a number that the field takes. */
  enterNumber({ setting, decimals = 0 }: SetupNumber, typed: string): boolean {
    const fraction = decimals > 0 ? `(\\.\\d{0,${decimals}})?` : '';
    if (!new RegExp(`^-?\\d*${fraction}$`).test(typed)) return false;
    return !/\d/.test(typed) || this.#set(setting, Math.round(Number(typed) * 10 ** decimals) || 0);
  }

  caption({ setting, captions }: SetupChoice): string {
    const value = String(this.#get(setting) ?? '');
    return captions?.[value] ?? value.toUpperCase();
  }

  nextChoice({ setting }: SetupChoice): void {
    const type = this.#declared(setting)?.type;
    const choices: readonly Value[] = type?.kind === 'choice' ? type.choices : [true, false];
    this.#set(setting, choices[(choices.indexOf(this.#get(setting)!) + 1) % choices.length]!);
  }

  longest({ setting }: SetupKey): number {
    const type = this.#declared(setting)?.type;
    return type?.kind === 'text' ? type.longest : 0;
  }

  textOf({ setting }: SetupKey): string {
    return String(this.#get(setting) ?? '');
  }

  enterString({ setting }: SetupKey, text: string): void {
    this.#set(setting, text);
  }

  #declared(name: string): Setting | undefined {
    return this.#settings.declared.find((setting) => setting.name === name);
  }

  #get(name: string): Value | undefined {
    const setting = this.#declared(name);
    return setting && this.#settings.get(setting);
  }

  #set(name: string, value: Value): boolean {
    const setting = this.#declared(name);
    if (!setting || checkValue(setting.type, value).problem !== undefined) return false;
    this.#settings.set(setting, value);
    return true;
  }
}
