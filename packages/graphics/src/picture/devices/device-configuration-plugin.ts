import {
  Bus,
  ConfigurationLock,
  definePlugin,
  HardReset,
  HP,
  Interpreter,
  optional,
  Settings,
  SharedDevices,
} from '@vecterm/core';
import { CheckedCommands } from '../checks/checked-commands.js';
import { GraphicsErrors } from '../checks/graphics-errors.js';
import { DEVICE_CLASSES } from './device-classes.js';
import { deviceCommands } from './device-commands.js';
import { DeviceMenus } from './device-menus.js';

export const deviceConfiguration = definePlugin({
  name: 'device-configuration',
  description: 'The menu fields of graphics devices, and ESC * q to set and read them',
  bind(bind) {
    bind.settings(...DEVICE_CLASSES.flat().flatMap(({ fields }) => fields.flat()));
    bind.provide(
      DeviceMenus,
      [Settings, GraphicsErrors, SharedDevices, optional(ConfigurationLock)],
      (...parts) => new DeviceMenus(...parts),
    );
    bind.commands(HP, [CheckedCommands, DeviceMenus, Interpreter], deviceCommands);
    bind.start([Bus, DeviceMenus], (bus, menus) => bus.listen(HardReset, () => menus.reset()));
  },
});
