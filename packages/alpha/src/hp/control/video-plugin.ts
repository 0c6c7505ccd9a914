import {
  Bus,
  definePlugin,
  flagSetting,
  HP_SHARED,
  hpCommand,
  PowerOn,
  Settings,
  Video,
  VideoChange,
} from '@vecterm/core';
import { CursorType } from '../text/display-layer.js';

export interface VideoOptions {
  /** The cursor's shape and the background can be chosen. */
  readonly adjustable: boolean;
  /** Showing the text also shows its cursor. */
  readonly showsCursor?: boolean;
}

const InverseBackground = flagSetting({
  name: 'display.inverseBackground',
  description: 'Dark characters on a lit screen',
  default: false,
  menu: { name: 'global', label: 'Inverse Bkgrnd' },
});

export const alphaVideo = definePlugin<VideoOptions>({
  name: 'alpha-video',
  description: 'Switches the text and its cursor on and off',
  defaults: { adjustable: false },
  bind(bind, { adjustable, showsCursor = false }) {
    bind.commands(HP_SHARED, [Video, Bus], (video, bus) => [
      hpCommand('*dE', 'show the text', () => {
        video.text = true;
        video.cursor ||= showsCursor;
        bus.emit(VideoChange);
      }),
      hpCommand('*dF', 'hide the text', () => {
        video.text = false;
        bus.emit(VideoChange);
      }),
      hpCommand('*dQ', 'show the text cursor', () => (video.cursor = true)),
      hpCommand('*dR', 'hide the text cursor', () => (video.cursor = false)),
    ]);
    if (!adjustable) return;
    bind.settings(CursorType, InverseBackground);
    bind.start([Video, Settings, Bus], (video, settings, bus) => {
      bus.listen(PowerOn, () => (video.inverse = settings.get(InverseBackground)));
      settings.watch(InverseBackground, (inverse) => (video.inverse = inverse));
    });
  },
});
