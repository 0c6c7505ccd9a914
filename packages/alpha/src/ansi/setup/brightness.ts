import {
  flagSetting,
  HostInput,
  integerSetting,
  KeyInput,
  PowerOn,
  type Bus,
  type Clock,
  type Settings,
  type Video,
} from '@vecterm/core';

export const BRIGHTEST = 15;

export const Brightness = integerSetting({
  name: 'display.brightness',
  description: 'The brightness of the tube',
  least: 0,
  most: BRIGHTEST,
  default: BRIGHTEST,
});

/** The layout declares it, if it has a bit for it. */
const CrtSaver = flagSetting({ name: 'display.crtSaver', description: '', default: false });

/** SETUP can still be read at this level, so that the way back can be found. */
const DIMMEST = 0.25;

/** The manual gives no time. */
const SAVER_DELAY = 30 * 60_000;

/** The saver looks at the clock when the screen is read, since a timer would keep an idle process alive. */
export function followBrightness(video: Video, clock: Clock, settings: Settings, bus: Bus): void {
  const [brightness, saves] = [settings.cell(Brightness), settings.cell(CrtSaver)];
  let lastUse = 0;
  const wake = (): void => void (lastUse = clock.now());
  bus.listen(PowerOn, wake);
  bus.listen(HostInput, wake);
  bus.listen(KeyInput, wake);
  const level = (): number =>
    saves.value && clock.now() - lastUse >= SAVER_DELAY
      ? DIMMEST
      : DIMMEST + ((1 - DIMMEST) * brightness.value) / BRIGHTEST;
  Object.defineProperty(video, 'brightness', { get: level, enumerable: true });
}
