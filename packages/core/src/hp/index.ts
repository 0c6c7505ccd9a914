export { CapabilityBits, StatusBits, type CapabilityBit, type StatusBit } from './status.js';
export { ConfigurationLock } from './configuration-lock.js';
export { EchoSuppression } from './echo-suppression.js';
export { KeyCodes } from './key-codes.js';
export { skippedPayloads, type SkippedPayloadsOptions } from './skipped-payloads-plugin.js';
export { Workspaces } from './workspaces.js';
export {
  CoveringLayers,
  LabelEntries,
  Labels,
  LabelSets,
  LineSetter,
  MessageWindow,
  StatusItems,
  TOP_LABELS,
  USER_LABELS,
  UserKeyMenu,
  type LabelEntry,
  type LabelSet,
  type StatusItem,
  type SystemKey,
  type SystemKeys,
} from './labels.js';
export {
  AnsiDisplayLines,
  DisplayRecords,
  type DisplayField,
  type DisplayLine,
  type DisplayLines,
} from './display-records.js';
export { BottomLog, PrinterPort, SecondPrinterPort } from './printer-port.js';
export {
  MenuLists,
  Menus,
  type Menu,
  type MenuField,
  type MenuList,
  type MenuPreset,
  type MenuRows,
  type MenuVariant,
} from './menus.js';
