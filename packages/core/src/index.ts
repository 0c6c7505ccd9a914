// Using a terminal
export { composeTerminal, type Composition } from './terminal/compose-terminal.js';
export type { Terminal } from './terminal/terminal.js';
export type { TraceEntry } from './trace/trace-entry.js';
export { CompositionError } from './composition/composition-error.js';
export { Clock, type Cancel } from './clock/clock.js';
export { realClock } from './clock/real-clock.js';
export { VirtualClock } from './clock/virtual-clock.js';

// The plugins of this package
export { link } from './link/link-plugin.js';
export { hpParser } from './parser/hp-parser-plugin.js';
export { monitor, type Monitor } from './screen/monitor.js';

// Writing a plugin
export { definePlugin, type Plugin, type PluginFactory } from './composition/plugin.js';
export type { Binder } from './composition/binder.js';
export { deviceSlot, type DeviceSlot, type DeviceType } from './composition/device.js';
export {
  contributionPoint,
  optional,
  token,
  type ContributionPoint,
  type Token,
} from './composition/token.js';
export { Bus, Fault, topic, type Topic } from './bus/bus.js';
export {
  Bell,
  ClearText,
  Damage,
  HardReset,
  MonitoredBytes,
  Notice,
  onPowerUp,
  PointerInput,
  PowerOn,
  ScanInput,
  SoftReset,
} from './bus/topics.js';

// Commands and modes
export { PASS, type Command } from './commands/command.js';
export {
  anyKey,
  control,
  csi,
  described,
  escape,
  fallback,
  hpCommand,
  hpFlag,
  hpGroup,
  hpSequence,
  key,
  text,
  typing,
} from './commands/declare.js';
export {
  ANSI,
  EVERYWHERE,
  HP,
  HP_SHARED,
  ModeDeclarations,
  VT52,
  type Grammar,
  type Mode,
} from './commands/mode.js';
export { ModeChange, Modes, type CommandDescription } from './commands/modes.js';
export { countedReader } from './parser/counted-reader.js';
export type { Fields } from './parser/fields.js';
export type { Input, Origin, Parser, Reader } from './parser/input.js';
export { Interpreter } from './parser/interpreter.js';
export type { Parameters } from './parser/parameters.js';
export { CONTROL_KEYS, KEYPAD_KEYS } from './keyboard/control-keys.js';
export { Keyboard, KeyInput } from './keyboard/keyboard.js';
export type { Keystroke } from './keyboard/keystroke.js';

// The line to the host
export { HostInput, LineSignal, Link, ReadTrigger, ReceiveError } from './link/link.js';
export { withParity } from './link/parity.js';
export { PortRules, type MainChannelRules } from './link/port-rules.js';
export {
  EightBits,
  EnqAck,
  ReceivePacing,
  Remote,
  SlowTransmit,
  StripNulDel,
  TransmitPacing,
} from './link/link-settings.js';
export {
  Reply,
  TransferRules,
  Transfers,
  type Handshake,
  type Transfer,
  type TransferKind,
} from './link/transfer.js';
export { HostTrust } from './line/host-trust.js';
export type { LineProfile } from './line/line-profile.js';
export { BaudRate, Parity, StopBits } from './line/serial-settings.js';
export {
  encodeRecordedChunk,
  encodeRecordingHeader,
  RecordingReader,
  type RecordedChunk,
} from './recording/recording.js';

// Settings
export { choiceSetting, flagSetting, integerSetting, textSetting, type Setting } from './settings/setting.js';
export { Settings, type Cell } from './settings/settings.js';
export { StoreSlot, type SettingsStore } from './settings/settings-store.js';
export { checkValue, describeType, type Value, type ValueType } from './settings/value-type.js';

// The screen
export {
  RasterLayers,
  RowDecorators,
  TextLayers,
  type Cursor,
  type KeyLabel,
  type RasterLayer,
  type RasterView,
  type ScreenField,
  type TextLayer,
} from './screen/layers.js';
export { PointerClaims } from './screen/pointer-claims.js';
export { Screen, Video } from './screen/screen.js';
export { Attribute, dimmed, NO_COLOR, TextRow, type LineSize, type Rgb } from './screen/text-row.js';

// Bytes and words
export { Ascii, spell, type ControlName } from './text/ascii.js';
export { toBytes, toByteString, type Bytes } from './text/bytes.js';
export { describeUnknown } from './text/nearest.js';
export { decodeRoman8, fromRoman8, ROMAN_EXTENSION, toRoman8 } from './text/roman-8.js';

// Where the plugins of different packages meet
export * from './drawing/index.js';
export * from './hp/index.js';
export * from './paper/index.js';
