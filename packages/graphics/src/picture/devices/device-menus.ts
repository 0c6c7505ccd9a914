import type { ConfigurationLock, Setting, Settings, SharedDevice, Value } from '@vecterm/core';
import type { GraphicsErrors } from '../checks/graphics-errors.js';
import { DEVICE_CLASSES, type Device, type DeviceClass } from './device-classes.js';
import { valueFor } from './field-values.js';

/** The device and field that `ESC * q` is about. */
export class DeviceMenus {
  deviceId = 0;
  index = 0;
  fieldId = 0;
  /** Where the values of the device's other fields come from. */
  working: 'active' | 'default' | 'power-on' = 'active';
  readonly #settings: Settings;
  readonly #errors: GraphicsErrors;
  readonly #attached: () => readonly SharedDevice[];
  readonly #lock: ConfigurationLock | undefined;

  constructor(
    settings: Settings,
    errors: GraphicsErrors,
    attached: () => readonly SharedDevice[],
    lock?: ConfigurationLock,
  ) {
    this.#settings = settings;
    this.#errors = errors;
    this.#attached = attached;
    this.#lock = lock;
  }

  get locked(): boolean {
    return this.#lock?.isOn ?? false;
  }

  get deviceClass(): DeviceClass | undefined {
    return DEVICE_CLASSES[this.deviceId - 1];
  }

  get device(): Device | undefined {
    return this.deviceClass?.find(
      ({ index, shared }) => index === this.index && (!shared || this.#attached().includes(shared)),
    );
  }

  /** Empty if there is no such field. */
  get field(): readonly Setting[] {
    return this.device?.fields[this.fieldId - 1] ?? [];
  }

  workingValue(setting: Setting): Value {
    if (this.working === 'active') return this.#settings.get(setting);
    return this.working === 'default'
      ? this.#settings.defaultOf(setting)
      : this.#settings.powerOnValueOf(setting);
  }

  change(numbers: readonly number[]): void {
    const { field } = this;
    if (field.length === 0) return this.#errors.raise('undefined-operand');
    if (numbers.length !== field.length) return this.#errors.raise('parameter-count');
    const values = field.map((setting, i) => valueFor(setting, numbers[i]!));
    if (values.includes(undefined)) return this.#errors.raise('out-of-range');
    this.activate(new Map(field.map((setting, i) => [setting, values[i]!])));
  }

  /** Makes the working values, with some changes, the active ones. */
  activate(changes: ReadonlyMap<Setting, Value> = new Map()): void {
    if (this.locked) return this.#errors.raise('illegal-operand');
    // An open menu holds requests back, so one for an active value could undo a change that is made meanwhile.
    const affected = this.working === 'active' ? changes.keys() : (this.device?.fields.flat() ?? []);
    for (const setting of affected)
      this.#settings.request(setting, changes.get(setting) ?? this.workingValue(setting));
    this.working = 'active';
  }

  reset(): void {
    this.deviceId = this.index = this.fieldId = 0;
  }
}
