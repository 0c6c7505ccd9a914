import { once } from 'node:events';
import { UsageError } from '../common/errors.js';
import { transportsFor, type HostOptions } from '../common/targets.js';
import { configFrom, DEFAULT_MODEL, type TerminalOptions } from '../common/terminal-options.js';
import { askOperator } from './ask-operator.js';
import { DriveSession } from './drive-session.js';
import { requestLines } from './request-lines.js';

export async function drive(
  named: string | undefined,
  command: readonly string[],
  options: TerminalOptions & HostOptions,
): Promise<void> {
  const config = (await configFrom(options)) ?? { model: DEFAULT_MODEL };
  const target = named ?? (command.length > 0 ? undefined : config.connect);
  const [transport, second] = transportsFor(target === undefined ? [] : [target], command, options);
  if (second) throw new UsageError('drive takes a target or a command, not both');
  if (!transport && options.record) throw new UsageError('--record needs a target');

  const session = await DriveSession.start(
    config,
    transport && { transport, ask: askOperator, trustHost: options.trustHost },
  );
  for await (const request of requestLines(process.stdin)) {
    if (!process.stdout.write(`${JSON.stringify(await session.answer(request))}\n`))
      await once(process.stdout, 'drain');
  }
  await session.close();
}
