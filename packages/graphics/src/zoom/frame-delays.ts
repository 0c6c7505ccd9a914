import { Bus, Clock, definePlugin, flagSetting, Link, Settings, VideoChange } from '@vecterm/core';

const FRAME_MILLISECONDS = 16;

const FrameDelays = flagSetting({
  name: 'graphics.frameDelays',
  description:
    "The host's data waits for a frame after each command that switches a display or changes the zoom",
  default: false,
});

export const frameDelays = definePlugin({
  name: 'frame-delays',
  description: 'The pauses by which a program can time a series of zoomed views',
  bind(bind) {
    bind.settings(FrameDelays);
    bind.start([Bus, Settings, Link, Clock], (bus, settings, link, clock) =>
      bus.listen(
        VideoChange,
        () => settings.get(FrameDelays) && clock.after(FRAME_MILLISECONDS, link.hold()),
      ),
    );
  },
});
