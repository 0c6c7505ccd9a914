import { withParity, type LineProfile } from '@vecterm/core';
import type { SerialPort } from 'serialport';
import { FramedConnection, type Ends, type Framing } from '../net/framed-connection.js';
import { optionalModule } from '../optional-module.js';
import type { Transport } from '../transport.js';

export interface SerialOptions {
  readonly path: string;
  /** These stand in place of the terminal's own settings. */
  readonly fixed: Partial<Pick<LineProfile, 'baudRate' | 'dataBits' | 'parity' | 'stopBits'>>;
  readonly rtscts: boolean;
}

interface PortSettings extends Pick<LineProfile, 'baudRate' | 'dataBits' | 'stopBits'> {
  readonly parity: 'none' | 'even' | 'odd';
}

/**
 * The port always carries eight data bits. Parity on seven is made here, so that a change in the menu needs no
 * reopening, which would drop DTR and hang up a modem, and so that mark and space work on every port.
 */
function portSettings({ baudRate, dataBits, parity, stopBits }: LineProfile): PortSettings {
  const portParity = dataBits === 8 && (parity === 'even' || parity === 'odd') ? parity : 'none';
  return { baudRate: Math.floor(baudRate), dataBits: 8, parity: portParity, stopBits };
}

/** XON and XOFF are left to the terminal, since the port would also swallow the DC1 that triggers a transfer. */
function serialFraming(
  port: SerialPort,
  ends: Ends,
  first: LineProfile,
  fixed: SerialOptions['fixed'],
): Framing {
  let line = first;
  let breakTimer: NodeJS.Timeout | undefined;
  // A port without modem lines refuses these, and loses nothing by it.
  const setBreak = (brk: boolean): void => port.set({ brk, dtr: true, rts: true }, () => undefined);
  return {
    fromHost: ends.toTerminal,
    // With no parity, the eighth bit of a seven-bit character is its first stop bit.
    fromTerminal(data) {
      const parity = line.parity === 'none' ? 'ones' : line.parity;
      ends.toHost(line.dataBits === 8 ? data : data.map((byte) => withParity(byte & 0x7f, parity)));
    },
    sendBreak(milliseconds) {
      clearTimeout(breakTimer);
      setBreak(true);
      breakTimer = setTimeout(() => setBreak(false), milliseconds);
    },
    update(profile) {
      const [before, after] = [portSettings(line), portSettings((line = { ...profile, ...fixed }))];
      if (before.parity !== after.parity || before.stopBits !== after.stopBits) {
        ends.close(
          new Error('the stop bits or eight-bit parity of an open port cannot change; connect again'),
        );
      } else if (before.baudRate !== after.baudRate) {
        port.update({ baudRate: after.baudRate }, (error) => error && ends.close(error));
      }
    },
    dispose() {
      clearTimeout(breakTimer);
      if (port.isOpen) port.close(() => undefined);
    },
  };
}

export function serial({ path, fixed, rtscts }: SerialOptions): Transport {
  const explain = (error: Error): Error =>
    new Error(`${path}: ${error.message.replace(/^Error:? /, '')}`, { cause: error });
  return {
    name: `serial:${path}`,
    async connect(profile) {
      const { SerialPort } = await optionalModule('serialport', 'A serial line', () => import('serialport'));
      const line = { ...profile, ...fixed };
      const port = new SerialPort({ path, rtscts, autoOpen: false, ...portSettings(line) });
      await new Promise<void>((resolve, reject) =>
        port.open((error) => (error ? reject(explain(error)) : resolve())),
      );
      // An unplugged port closes with an error as the event's argument.
      port.once(
        'close',
        (error?: Error) => error && connection.destroy(new Error(`${path} was disconnected`)),
      );
      const connection = new FramedConnection(
        port,
        (ends) => serialFraming(port, ends, line, fixed),
        explain,
      );
      return connection;
    },
  };
}
