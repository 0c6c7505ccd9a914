import {
  ANSI,
  Bus,
  control,
  csi,
  definePlugin,
  escape,
  HostTrust,
  HP,
  HP_SHARED,
  hpSequence,
  key,
  Modes,
  optional,
  PASS,
  Remote,
  Settings,
  SoftReset,
  UserKeyMenu,
  type Command,
  type Fields,
} from '@vecterm/core';
import { LabelBoard } from '../labels/label-board.js';
import type { MenuForm } from '../menus/menu-form.js';
import { MenuScreen } from '../menus/menu-screen.js';
import { MarkKeys } from '../system-keys/layout-keys.js';
import { KeyTransfers } from '../transfers/key-transfers.js';
import { DefinitionMenu, DRIVEN_KEY_MENU, KEY_MENU, type KeyMenuOptions } from './definition-menu.js';
import { UserKeys } from './user-keys.js';

function address(form: MenuForm, fields: Fields): void {
  const coordinate = (letters: string, present: number): number => {
    const given = fields.find(letters[0]!) ?? fields.find(letters[1]!);
    return given ? given.integer(0, 0) + (given.signed(0) ? present : 0) : present;
  };
  form.moveTo({ row: coordinate('RY', form.row), column: coordinate('CX', form.column) });
}

function drivingCommands(menu: DefinitionMenu, { form }: MenuScreen): Command[] {
  return [
    escape('U', 'show the menu for the keys from f9 on', () => menu.turnPage(true)),
    escape('V', 'show the menu for f1 to f8', () => menu.turnPage(false)),
    ...['H', 'h'].map((final) => escape(final, 'go to the first field of the menu', () => form.home())),
    control('HT', 'go to the next field of the menu', () => form.tab()),
    hpSequence('&a', "address the menu's cursor", (fields) => address(form, fields)),
  ];
}

export const keyMenu = definePlugin<KeyMenuOptions>({
  name: 'key-menu',
  description: 'The menu in which the operator defines the user keys',
  defaults: { typesAreTyped: false, endsInUserKeys: true, endsAtSoftReset: false },
  bind(bind, options) {
    bind.modes(
      { kind: 'overlay', name: KEY_MENU, priority: 46 },
      { kind: 'overlay', name: DRIVEN_KEY_MENU, priority: 46 },
    );
    bind.provide(
      DefinitionMenu,
      [UserKeys, MenuScreen, LabelBoard, optional(MarkKeys), KeyTransfers, Modes, Settings],
      (keys, screen, board, marks, transfers, modes, settings) =>
        new DefinitionMenu(options, { keys, screen, board, marks, transfers, modes, settings }),
    );
    bind.provide(UserKeyMenu, [DefinitionMenu], (menu) => menu);
    bind.commands(HP, [DefinitionMenu], (menu) => [
      escape('j', 'show the user key menu', () => menu.open(true)),
    ]);
    bind.commands(ANSI, [DefinitionMenu], (menu) => [
      csi('>0h', 'show the user key menu', () => menu.open(false)),
    ]);
    bind.commands(ANSI, [DefinitionMenu, Modes], (menu, modes) => [
      csi('>0l', 'remove the user key menu', () => modes.isActive(KEY_MENU) && menu.remove()),
    ]);
    bind.commands(HP_SHARED, [DefinitionMenu, LabelBoard], (menu, board) =>
      ['Ctrl+Menu', 'Shift+UserKeys'].map((name) =>
        key(name, 'show the user key menu', () => board.unlessLocked(() => menu.open(false))),
      ),
    );
    bind.commands(
      KEY_MENU,
      [DefinitionMenu, MenuScreen, HostTrust, Settings],
      (menu, screen, trust, settings) => [
        escape('k', 'remove the user key menu', () => menu.remove()),
        escape('d', 'send key definitions', (input) => {
          if (settings.get(Remote) && trust.allows(input, 'read back key definitions'))
            menu.send('send-display');
        }),
        key('Enter', 'send key definitions', () => (settings.get(Remote) ? menu.send('enter') : PASS)),
        ...['NextPage', 'PrevPage'].map((name) =>
          key(name, 'show the other user keys', () => (screen.showsControls ? PASS : menu.turnPage())),
        ),
      ],
    );
    bind.commands(DRIVEN_KEY_MENU, [DefinitionMenu, MenuScreen], drivingCommands);
    if (options.endsAtSoftReset)
      bind.start([MenuScreen, Bus], (screen, bus) => bus.listen(SoftReset, () => screen.close()));
  },
});
