/*
 * On a page's WebSocket, binary frames are the line's bytes, both ways. Text frames are these, as JSON.
 * The page's half is in apps/web/src/lines/gateway-line.ts.
 */
import type { LineProfile } from '@vecterm/core';
import type { Question } from '@vecterm/transports';
import * as z from 'zod/mini';

export type ToPage = { type: 'open' } | ({ type: 'ask' } & Question) | { type: 'closed'; reason: string };

const name = z.string().check(z.regex(/^\w[\w+.-]{0,39}$/));
const dimension = z.int().check(z.gte(1), z.lte(1000));

const Profile = z.object({
  model: name,
  terminfo: name,
  rows: dimension,
  columns: dimension,
  baudRate: z.number().check(z.gte(50), z.lte(4_000_000)),
  dataBits: z.literal([7, 8]),
  parity: z.enum(['none', 'even', 'odd', 'zeros', 'ones']),
  stopBits: z.literal([1, 2]),
});

const FromPage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('taken'), bytes: z.int().check(z.positive()) }),
  z.object({ type: z.literal('break'), milliseconds: z.number().check(z.gte(0), z.lte(10_000)) }),
  z.object({ type: z.literal('profile'), profile: Profile }),
  z.object({ type: z.literal('answer'), text: z.optional(z.string()) }),
]);
export type FromPage = z.infer<typeof FromPage>;

function parse<T>(schema: z.ZodMiniType<T>, json: string): T | undefined {
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}

export const parseProfile = (json: string): LineProfile | undefined => parse(Profile, json);
export const parseFromPage = (json: string): FromPage | undefined => parse(FromPage, json);
