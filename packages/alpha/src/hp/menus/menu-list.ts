import type { Menu, MenuList } from '@vecterm/core';
import { plainCells } from '../text/cells.js';
import { CONFIG_KEYS } from './configuration-page.js';
import { layOut } from './menu-layout.js';
import type { MenuPage, MenuScreen } from './menu-screen.js';

/** A list of menus, of which `show menu` opens the one in the cursor's row. */
export function listPage(
  { title, entries }: MenuList,
  menus: readonly Menu[],
  screen: MenuScreen,
  open: (menu: Menu) => void,
): MenuPage {
  const lines = entries.flatMap(({ caption, menu }) =>
    menus.filter(({ name }) => name === menu).map((found) => ({ caption, menu: found })),
  );
  const width = Math.max(...lines.map(({ caption }) => caption.length));
  const sheet = layOut(title, [
    lines.map(({ caption }) => [{ caption: '', controls: [{ width, cells: () => plainCells(caption) }] }]),
  ]);
  const showMenu = (): void => {
    const line = lines[sheet.fields.findIndex(({ row }) => row === screen.form.row)];
    if (line) open(line.menu);
  };
  return {
    sheet,
    labels: 'menu list',
    actions: {
      'show menu': { press: showMenu },
      [CONFIG_KEYS]: { press: () => screen.close(), opens: CONFIG_KEYS },
    },
  };
}
