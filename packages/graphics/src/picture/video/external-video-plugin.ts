import {
  anyKey,
  Attribute,
  Bus,
  Damage,
  definePlugin,
  GraphicsReset,
  HP,
  key,
  Modes,
  RasterLayers,
  RasterVideo,
  Settings,
  TextLayers,
  type RasterLayer,
  type TextLayer,
} from '@vecterm/core';
import { BufferMasks } from '../buffers/buffer-masks.js';
import { BuffersLayer } from '../buffers/buffers-layer.js';
import { RasterMemory } from '../buffers/raster-memory.js';
import { ExternalMonitor } from '../devices/device-settings.js';
import { ExternalVideo } from './external-video.js';

/** The overlay that is on while the monitor is shown in place of the screen. */
const WATCHING = 'external-monitor';

const ROWS = 26;
const CAPTION = 'EXTERNAL MONITOR: press any key for the screen';

/** The monitor has neither text nor cursors, so this covers them. */
function textCover(modes: Modes): TextLayer {
  return {
    role: 'chrome',
    order: 95,
    top: 0,
    rows: ROWS,
    cursor: { row: 0, column: 0, shape: 'underline', visible: false, blinks: false },
    get active() {
      return modes.isActive(WATCHING);
    },
    readRow: (index, row) => void (index === ROWS - 1 && row.put(0, CAPTION, Attribute.half)),
  };
}

/** The monitor's picture is made once for each turn of the terminal in which it is looked at. */
function screenOrMonitor(screen: RasterLayer, video: ExternalVideo, modes: Modes, bus: Bus): RasterLayer {
  let picture: RasterLayer | undefined;
  bus.listen(Damage, () => (picture = undefined));
  const shown = (): RasterLayer => (modes.isActive(WATCHING) ? (picture ??= video.picture) : screen);
  return {
    width: screen.width,
    height: screen.height,
    get pens() {
      return shown().pens;
    },
    get shownPens() {
      return shown().shownPens;
    },
    get palette() {
      return shown().palette;
    },
    get visible() {
      return shown().visible;
    },
    overlay: (dot) => shown().overlay?.(dot),
  };
}

export const externalVideo = definePlugin({
  name: 'external-video',
  description: 'The External Video Interface, and a key that shows its monitor',
  bind(bind) {
    bind.modes({ kind: 'overlay', name: WATCHING, priority: 60 });
    bind.provide(
      ExternalVideo,
      [RasterMemory, BufferMasks, RasterVideo, Settings],
      (...parts) => new ExternalVideo(...parts),
    );
    bind.contribute(TextLayers, [Modes], (modes) => [textCover(modes)]);
    bind.contribute(RasterLayers, [BuffersLayer, ExternalVideo, Modes, Bus], (...parts) => [
      screenOrMonitor(...parts),
    ]);
    bind.commands(HP, [Modes], (modes) => [
      key('ExternalMonitor', 'look at the external monitor', () => modes.enter(WATCHING)),
    ]);
    bind.commands(WATCHING, [Modes], (modes) => [
      anyKey('look at the screen again', () => modes.leave(WATCHING), { whileLocked: true }),
    ]);
    bind.start([ExternalVideo, Settings, Bus], (video, settings, bus) => {
      settings.watch(ExternalMonitor, (isOn) => (isOn ? video.takeDisplayMode() : video.hold()));
      bus.listen(GraphicsReset, (depth) => depth === 'hard' && video.takeDisplayMode());
    });
  },
});
