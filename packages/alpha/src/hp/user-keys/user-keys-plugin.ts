import {
  Bus,
  Clock,
  definePlugin,
  HostTrust,
  HP_SHARED,
  key,
  LabelSets,
  optional,
  PowerOn,
  Settings,
  USER_LABELS,
  type Binder,
} from '@vecterm/core';
import { Pause } from '../control/pause.js';
import { Form } from '../forms/form.js';
import { ReturnKeyUses } from '../keyboard/typing-keys.js';
import { Typist } from '../keyboard/typist.js';
import { LabelBoard } from '../labels/label-board.js';
import type { StyledKey } from '../labels/label-layer.js';
import { DisplayMemory } from '../memory/display-memory.js';
import { textOfCells } from '../text/cells.js';
import { KeyTransfers } from '../transfers/key-transfers.js';
import { definitionSequence, type SequenceOptions } from './definition-sequence.js';
import { defaultDefinition, isUpperKey, labelHalf, RETURN_KEY } from './key-definition.js';
import { KeyAllowance } from './key-allowance.js';
import { KeyPlayer } from './key-player.js';
import { SAVED_KEY_SETTINGS, SAVED_KEYS } from './saved-keys.js';
import { UserKeys, type KeyOptions } from './user-keys.js';

export interface UserKeysOptions extends KeyOptions, SequenceOptions {
  /** With Shift, a function key sends its default definition. */
  readonly shiftSendsDefault: boolean;
}

const UPPER_LABELS = 'user keys f9 to f16';

function labelledKeys(keys: UserKeys, player: KeyPlayer, half: 'lower' | 'upper'): StyledKey[] {
  return keys.numbers
    .filter((number) => number !== RETURN_KEY && isUpperKey(number) === (half === 'upper'))
    .map((number) => keys.get(number))
    .map((definition) => ({
      label: textOfCells(definition.label),
      halves: definition.looks.map((look, half) => ({ look, text: labelHalf(definition, half) })),
      press: () => player.play(definition),
    }));
}

function bindUpperLabels(bind: Binder): void {
  bind.contribute(LabelSets, [UserKeys, KeyPlayer], (keys, player) => [
    { name: UPPER_LABELS, keys: () => labelledKeys(keys, player, 'upper') },
  ]);
  bind.commands(HP_SHARED, [optional(LabelBoard)], (board) => [
    key('MoreUserKeys', 'show the labels of f9 to f16, or those of f1 to f8 again', () =>
      board?.unlessLocked(() => board.show(board.current === UPPER_LABELS ? USER_LABELS : UPPER_LABELS)),
    ),
  ]);
}

function bindSavedKeys(bind: Binder): void {
  bind.settings(...SAVED_KEY_SETTINGS);
  bind.start([UserKeys, KeyPlayer, Clock, Bus], (keys, player, clock, bus) =>
    bus.listen(PowerOn, () => {
      const automatic = SAVED_KEYS.map((number) => keys.get(number)).filter(({ autoExecute }) => autoExecute);
      // Nobody listens to the line until the terminal has been handed to its user.
      if (automatic.length > 0)
        clock.after(0, () => automatic.forEach((definition) => player.play(definition)));
    }),
  );
}

export const hpUserKeys = definePlugin<UserKeysOptions>({
  name: 'user-keys',
  description: 'Function keys that the host or the operator defines',
  defaults: { firstKey: 1, lastKey: 12, labelHalves: 2, labelLooks: 'parameters', shiftSendsDefault: true },
  bind(bind, options) {
    bind.provide(UserKeys, [DisplayMemory, Settings, Bus], (...needs) => new UserKeys(options, ...needs));
    bind.provide(
      KeyPlayer,
      [Typist, KeyTransfers, optional(Form), optional(Pause), Settings, Bus],
      (typist, transfers, form, pause, settings, bus) =>
        new KeyPlayer({ typist, transfers, form, pause, settings, allowance: new KeyAllowance(bus) }),
    );
    bind.commands(HP_SHARED, [UserKeys, KeyPlayer, HostTrust], (...needs) => [
      definitionSequence(...needs, options),
    ]);
    bind.contribute(LabelSets, [UserKeys, KeyPlayer], (keys, player) => [
      { name: USER_LABELS, keys: () => labelledKeys(keys, player, 'lower') },
    ]);
    bind.commands(HP_SHARED, [UserKeys, KeyPlayer], (keys, player) =>
      keys.numbers
        .filter(isUpperKey)
        .map((number) => key(`F${number}`, 'carry out its definition', () => player.play(keys.get(number)))),
    );
    if (options.lastKey === 12) bindSavedKeys(bind);
    if (options.lastKey === 16) bindUpperLabels(bind);
    if (options.firstKey === RETURN_KEY) {
      bind.contribute(ReturnKeyUses, [UserKeys, KeyPlayer], (keys, player) => [
        () => {
          const { isReturnDefined } = keys;
          if (isReturnDefined) player.play(keys.get(RETURN_KEY));
          return isReturnDefined;
        },
      ]);
    }
    if (!options.shiftSendsDefault) return;
    bind.commands(HP_SHARED, [UserKeys, KeyPlayer, LabelBoard], (keys, player, board) =>
      keys.numbers
        .filter((number) => number !== RETURN_KEY)
        .map((number) =>
          key(
            `Shift+F${number}`,
            'send its default definition',
            () => board.isLent || player.play(defaultDefinition(number)),
          ),
        ),
    );
  },
});
