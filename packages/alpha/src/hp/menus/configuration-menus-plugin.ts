import {
  Bus,
  ConfigurationLock,
  definePlugin,
  LabelSets,
  MenuLists,
  Menus,
  onPowerUp,
  optional,
  Settings,
  topic,
  type Menu,
  type MenuList,
  type SystemKeys,
} from '@vecterm/core';
import { HostPort } from '../configuration/port-settings.js';
import { RequestQueue } from '../configuration/request-queue.js';
import { LabelBoard } from '../labels/label-board.js';
import { CONFIG_KEYS, ConfigurationPage, type PageOptions } from './configuration-page.js';
import { assignKeys, completeMenus } from './menu-contents.js';
import { listPage } from './menu-list.js';
import { MenuScreen } from './menu-screen.js';

export interface ConfigurationMenusOptions extends PageOptions {
  /** The model's own, which may depend on the port that the host is on. Other plugins contribute theirs to `Menus`. */
  readonly menus: readonly Menu[] | ((hostPort: number) => readonly Menu[]);
}

/** A configuration menu is about to read the active values. */
export const MenuOpening = topic('menu-opening');

export const configurationMenus = definePlugin<ConfigurationMenusOptions>({
  name: 'configuration-menus',
  description: 'The menus in which the operator changes and saves settings',
  defaults: {
    menus: [],
    spelling: 'Capitalized',
    messages: {
      outOfRange: 'Value Out of Range',
      invalid: 'Invalid Configuration',
      defaultsUsed: 'Default Configurations Used',
    },
  },
  bind(bind, options) {
    bind.contribute(
      LabelSets,
      [
        Menus,
        MenuLists,
        MenuScreen,
        LabelBoard,
        optional(ConfigurationLock),
        optional(RequestQueue),
        Settings,
        Bus,
      ],
      (contributed, lists, screen, board, lock, requests, settings, bus) => {
        function keysFor(menus: readonly Menu[]): SystemKeys {
          const open = (menu: Menu): void => {
            bus.emit(MenuOpening);
            screen.open(
              new ConfigurationPage(menu, options, { menus, screen, board, requests, settings, bus }),
            );
            requests?.hold();
          };
          const unlessLocked = (act: () => void): void => board.unlessConfigurationLocked(lock, act);
          const show = (item: Menu | MenuList): void =>
            'entries' in item
              ? screen.open(listPage(item, menus, screen, (menu) => unlessLocked(() => open(menu))))
              : open(item);
          const hasKey = ({ name, slot }: Menu): boolean =>
            slot !== undefined || !lists().some((list) => list.menus.includes(name));
          return assignKeys([...menus.filter(hasKey), ...lists()]).map(
            (item) => item && { label: item.label, press: () => unlessLocked(() => show(item)) },
          );
        }

        let keys: SystemKeys | undefined;
        settings.watch(HostPort, () => (keys = undefined));
        const menus = (): Menu[] => {
          const own =
            typeof options.menus === 'function' ? options.menus(settings.get(HostPort)) : options.menus;
          return completeMenus([...own, ...contributed()], settings.declared);
        };
        return [{ name: CONFIG_KEYS, keys: () => (keys ??= keysFor(menus())) }];
      },
    );
    bind.start([MenuScreen, Settings, Bus], (screen, settings, bus) => {
      onPowerUp(bus, () => settings.storeProblem && screen.complain(options.messages.defaultsUsed));
    });
  },
});
