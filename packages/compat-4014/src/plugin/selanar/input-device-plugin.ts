import {
  ANSI,
  Bus,
  csi,
  definePlugin,
  deviceSlot,
  Drawing,
  Modes,
  onPowerUp,
  optional,
  PASS,
  PointerClaims,
  PointerInput,
  Settings,
  typing,
  type DeviceSlot,
} from '@vecterm/core';
import { CrossHair } from '../tek/cross-hair.js';
import { Extensions } from '../tek/extensions.js';
import { TEK } from '../tek/modes.js';
import { TekTerminal } from '../tek/tek-terminal.js';
import { Tube } from '../tek/tube.js';
import { DIGITIZER_DRAWING, DigitizerDrawing } from './digitizer-drawing.js';
import { Aux2Device } from './aux2-device.js';
import { InputDevice, type InputDeviceName } from './settings.js';
import { sendRecord } from './upload.js';
import { Zoom } from './zoom.js';

/** What the device does comes on the bus, so the device itself only says which choice of SETUP suits it. */
interface Pointer {
  readonly choice?: InputDeviceName;
}

function slot(name: string, description: string, choices: readonly InputDeviceName[]): DeviceSlot<Pointer> {
  const types = choices.map((choice) => ({ name: choice, create: () => ({ choice }) }));
  return deviceSlot<Pointer>({ name, description, methods: [], types });
}

const MouseSlot = slot('mouse', 'A mouse on the AUX 2 port', ['summamouse', 'logitech']);
const TabletSlot = slot('tablet', 'A Bit Pad One digitizer on the AUX 2 port', ['digitizer']);
const DEVICES = [optional(MouseSlot.token), optional(TabletSlot.token)] as const;

const REPORT = 'report the registered button and position';

export const selanarInputDevice = definePlugin({
  name: 'selanar-input-device',
  description:
    'A digitizer or mouse: it steers the cross hair and the zoom window, draws, and registers points',
  bind(bind) {
    bind.settings(InputDevice);
    bind.devices(MouseSlot, TabletSlot);
    bind.modes({ kind: 'overlay', name: DIGITIZER_DRAWING, priority: 21 });
    bind.provide(DigitizerDrawing, [Tube, Drawing], (...services) => new DigitizerDrawing(...services));
    bind.provide(
      Aux2Device,
      [TekTerminal, CrossHair, DigitizerDrawing, optional(Zoom), Modes, Settings, ...DEVICES],
      (terminal, crossHair, drawing, zoom, modes, settings, mouse, tablet) =>
        new Aux2Device({
          terminal,
          crossHair,
          drawing,
          zoom,
          modes,
          settings,
          attached: !!(mouse ?? tablet),
        }),
    );
    bind.contribute(PointerClaims, [Aux2Device, Settings], (device, settings) => [
      () => (!device.isWanted ? undefined : settings.get(InputDevice) === 'digitizer' ? 'tablet' : 'mouse'),
    ]);
    bind.start([Aux2Device, Settings, Bus, ...DEVICES], (device, settings, bus, mouse, tablet) => {
      const powerOn = (): void => {
        const choice = (mouse ?? tablet)?.choice;
        if (choice) settings.set(InputDevice, choice);
        device.reset();
      };
      onPowerUp(bus, powerOn);
      bus.listen(PointerInput, (event) => device.take(event));
    });

    bind.commands(
      TEK,
      [Extensions, Aux2Device, DigitizerDrawing, Modes, Bus],
      (extensions, device, drawing, modes, bus) => [
        extensions.csi('A', 'point mode on', () => (device.registers = true)),
        extensions.csi('E', 'point mode off', () => (device.registers = false)),
        extensions.csi('>n', REPORT, () => sendRecord(bus, device.report)),
        extensions.csi('C', 'draw with the digitizer', () => {
          drawing.liftPen();
          modes.enter(DIGITIZER_DRAWING);
        }),
      ],
    );
    bind.commands(ANSI, [Aux2Device, Bus], (device, bus) => [
      csi('>n', REPORT, () => sendRecord(bus, device.report)),
    ]);
    bind.commands(DIGITIZER_DRAWING, [Modes], (modes) => [
      typing('Q ends drawing with the digitizer', (character) =>
        character === 'Q' ? modes.leave(DIGITIZER_DRAWING) : PASS,
      ),
    ]);
  },
});
