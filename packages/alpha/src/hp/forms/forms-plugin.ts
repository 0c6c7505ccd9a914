import {
  Bus,
  CapabilityBits,
  definePlugin,
  escape,
  HP,
  HP_SHARED,
  hpCommand,
  ModeChange,
  Modes,
  optional,
  Settings,
  text,
} from '@vecterm/core';
import { LocalWatchers } from '../keyboard/typist.js';
import { DisplayMemory, WorkspaceChange } from '../memory/display-memory.js';
import { FIELD_END, FieldStart, INSIDE_FIELD, TRANSMIT_ONLY, UNPROTECTED } from '../memory/marks.js';
import type { Workspace } from '../memory/workspace.js';
import { deleteSymbol, TextWriter } from '../text/text-writer.js';
import { TransmitFields } from '../transfers/transfer-settings.js';
import { FieldChecks } from './field-checks.js';
import { formCursorCommands, type FormCursorOptions } from './form-cursor.js';
import { formEditingCommands, type FormEditingOptions } from './form-editing.js';
import { Form, FORMAT, type FormOptions } from './form.js';

export interface FormsOptions extends FormOptions, FormCursorOptions, FormEditingOptions {
  /** It can send only the fields that were modified. */
  readonly modifiedDataTags: boolean;
}

function startField(workspace: Workspace, kind: number): void {
  workspace.mark(FieldStart, kind);
  workspace.line?.unmark(INSIDE_FIELD, workspace.column, workspace.column + 1);
}

/** A field that ends where it starts is no field. */
function endField(workspace: Workspace): void {
  workspace.flag(FIELD_END);
  workspace.line?.unmark(FieldStart.mask, workspace.column, workspace.column + 1);
}

export const forms = definePlugin<FormsOptions>({
  name: 'forms',
  description: 'Fields and format mode',
  defaults: {
    modifiedDataTags: true,
    clearsTabs: true,
    afterLastField: 'outside',
    editsWithin: 'field',
    ringsAtFieldEnd: false,
    hostTabsToTransmitOnly: true,
    tabsEraseTerminators: true,
    clearsTransmitOnly: true,
    wraparound: true,
  },
  bind(bind, options) {
    bind.modes({ kind: 'overlay', name: FORMAT, priority: 0 });
    bind.provide(
      Form,
      [DisplayMemory, TextWriter, optional(FieldChecks), Modes, Settings, Bus],
      (memory, writer, checks, modes, settings, bus) =>
        new Form(options, { memory, writer, checks, modes, settings, bus }),
    );
    bind.commands(HP, [Form, DisplayMemory], (form, memory) => [
      escape('[', 'start an unprotected field', () => startField(memory.current, UNPROTECTED)),
      escape('{', 'start a transmit-only field', () => startField(memory.current, TRANSMIT_ONLY)),
      escape(']', 'end a field', () => endField(memory.current)),
      escape('W', 'format mode on', () => form.enter()),
      escape('X', 'format mode off', () => form.leave()),
    ]);
    bind.commands(
      FORMAT,
      [Form, DisplayMemory, TextWriter, optional(FieldChecks)],
      (form, memory, writer, checks) => [
        text('write in the fields', (bytes, start, end, input) =>
          form.write(bytes, start, end, input.origin),
        ),
        deleteSymbol(form),
        ...formCursorCommands(form, memory, writer, options),
        ...formEditingCommands(form, memory, checks, options),
      ],
    );
    bind.contribute(LocalWatchers, [Form], (form) => [form.watch.bind(form)]);
    bind.start([Form, Bus], (form, bus) => {
      bus.listen(WorkspaceChange, () => form.followWorkspace());
      bus.listen(ModeChange, ({ name, active }) => name === HP && !active && form.leave());
    });
    if (!options.modifiedDataTags) return;

    bind.settings(TransmitFields);
    bind.contribute(CapabilityBits, [], () => [{ request: -1, byte: 1, bit: 4 }]);
    bind.commands(HP_SHARED, [Settings], (settings) => [
      hpCommand('&k0Z', 'send all fields', () => settings.request(TransmitFields, 'all')),
      hpCommand('&k1Z', 'send only the modified fields', () => settings.request(TransmitFields, 'modified')),
    ]);
  },
});
