export interface GraphicsKeysOptions {
  /** The editing and cursor keys stand in for graphics keys while Ctrl is held. */
  readonly controlKeys: boolean;
  /** Move and Draw, and in graphics text mode the arrows, are dead while the graphics cursor is off. */
  readonly needCursor: boolean;
  /** In Display Functions mode the keys still act, and Move and Draw are written down with their coordinates. */
  readonly recordsPicture?: boolean;
}
