import {
  Bell,
  Remote,
  type Bus,
  type DisplayRecords,
  type Interpreter,
  type Origin,
  type Settings,
  type TransferRules,
  type UserKeyMenu,
} from '@vecterm/core';
import { DESTINATION, SOURCE, type Assignee, type Assignments } from '../../devices/assignments.js';
import type { Copier, Finish } from '../../devices/copier.js';
import type { Datacomm } from '../../devices/datacomm.js';
import { DONE } from '../../devices/device-error.js';
import { dataRecord, DeviceName } from '../../devices/device.js';
import { isOn } from '../../devices/is-on.js';
import type { EditMode } from './edit-mode.js';
import { hostRecording } from './host-recording.js';

const BLOCK_MODE = 'transfer.blockMode';
const STRAP_E = 'strap.paperTape';
const HOME_AND_CLEAR = '\x1bH\x1bJ';

interface Services {
  readonly assignments: Assignments;
  readonly copier: Copier;
  readonly datacomm: Datacomm;
  readonly editMode: EditMode;
  readonly display: DisplayRecords;
  readonly interpreter: Interpreter;
  readonly rules: TransferRules | undefined;
  readonly keyMenu: UserKeyMenu | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
}

/** What the READ and RECORD keys do, which depends on the REMOTE and BLOCK MODE keys and on edit mode. */
export class ReadRecord {
  readonly #services: Services;
  #isRecordingHost = false;

  constructor(services: Services) {
    this.#services = services;
  }

  read(withControl: boolean, finish: Finish): void {
    const { assignments, copier, editMode } = this.#services;
    if (editMode.isOn && this.#isRemote) return;
    const from = editMode.isOn ? editMode.pacedSource : assignments.resolveOne([SOURCE]);
    // A host can make the display the source, and so choose what the key would send.
    const origin = from.name === DeviceName.display ? 'host' : 'keyboard';
    copier.copy({ from: [from], to: [this.#readsTo(withControl)], amount: 'file', origin }, finish);
  }

  record(origin: Origin, finish: Finish): void {
    const { editMode, bus } = this.#services;
    if (!editMode.isOn)
      return this.#isRemote ? this.#recordHost(origin, finish) : this.#recordDisplay(origin, finish);
    if (this.#isRemote) {
      editMode.logRemainder();
      bus.emit(Bell);
    } else {
      editMode.complete();
    }
    finish(DONE);
  }

  /** False if the host's data was not being recorded. */
  stopRecording(): boolean {
    if (!this.#isRecordingHost) return false;
    this.#services.copier.interrupt();
    return true;
  }

  get #isRemote(): boolean {
    return this.#services.settings.get(Remote);
  }

  #readsTo(withControl: boolean): Assignee {
    const { datacomm, rules, settings } = this.#services;
    const isBlock = isOn(settings, BLOCK_MODE);
    if (!this.#isRemote || (isBlock && !withControl)) return DeviceName.display;
    // Only in block page mode do transfers end in something other than CR.
    const isBlockLine = isBlock && (rules?.terminator().startsWith('\r') ?? true);
    const feedsFirst = !isOn(settings, STRAP_E);
    return datacomm.framed({ feedsFirst, ...(withControl && !isBlockLine && { handshake: 'none' }) });
  }

  #recordHost(origin: Origin, finish: Finish): void {
    const { copier, datacomm, interpreter } = this.#services;
    const from = [hostRecording(interpreter.host, datacomm.endOfData)];
    copier.interrupt();
    this.#isRecordingHost = true;
    copier.copy({ from, to: [DESTINATION], amount: 'all', origin }, (outcome) => {
      this.#isRecordingHost = false;
      finish(outcome);
    });
  }

  /** The user key menu is recorded as the sequences that load it. A form is left empty for the next entry. */
  #recordDisplay(origin: Origin, finish: Finish): void {
    const { copier, display, interpreter, keyMenu } = this.#services;
    const definitions = keyMenu?.sequences?.map((sequence) => dataRecord(`${sequence}\r\n`));
    if (definitions) return copier.write(definitions, { to: [DESTINATION], origin }, finish);
    display.home();
    copier.copy({ from: [DeviceName.display], to: [DESTINATION], amount: 'all', origin }, (outcome) => {
      if (outcome.kind === 'done' && display.formatMode) interpreter.run(HOME_AND_CLEAR, origin);
      finish(outcome);
    });
  }
}
