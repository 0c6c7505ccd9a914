import { attempt } from '../../devices/device-error.js';
import { commandError } from '../command-error.js';
import type { Scanner } from './scanner.js';
import type { Operand } from './syntax.js';

/** The terminal's numbers have 16 bits. */
const LARGEST_NUMBER = 65535;

const QUOTED = /^(["'`])(.*?)(?:\1|$)/s;

export const seesString = (scanner: Scanner): boolean => scanner.sees(QUOTED);

/** Nothing, if the line ends here or goes on with `to`. After a word such as `from` it cannot be left out. */
export function maybe<T>(operand: Operand<T>): Operand<T | undefined> {
  return (scanner) => {
    if (scanner.isAfterFiller) return operand(scanner);
    if (scanner.word === 'TO') return undefined;
    if (!scanner.isAtEnd) return operand(scanner);
    // It is tried only for what it offers.
    attempt(() => operand(scanner));
    scanner.stopOffering();
    return undefined;
  };
}

/** The value that goes with one of several keywords. With a `fallback`, the keyword may be left out. */
export function oneOf<const T>(values: Readonly<Record<string, T>>, fallback?: T): Operand<T> {
  return (scanner) => {
    const keyword = Object.keys(values).find((candidate) => scanner.takeKeyword(candidate));
    if (keyword !== undefined) return values[keyword]!;
    if (fallback === undefined) throw scanner.unexpected();
    scanner.stopOffering();
    return fallback;
  };
}

export function number(least = 0, most = LARGEST_NUMBER): Operand<number> {
  return (scanner) => {
    // The L and B of CREATE FILE may touch their numbers, and so may AM and PM.
    const digits = scanner.take(/^\d+(?!\w)|^\d+(?=(?:[LB]|[AP]M)\b)/i);
    if (!digits) throw scanner.unexpected('nonNumeric');
    const value = Number(digits[0]);
    if (value > most) throw commandError('excessiveNumber');
    if (value < least) throw commandError('illegalParameter');
    return value;
  };
}

export function signedNumber(scanner: Scanner): { value: number; isSigned: boolean } {
  const sign = scanner.take(/^[+-]/)?.[0];
  const size = number()(scanner);
  return { value: sign === '-' ? -size : size, isSigned: sign !== undefined };
}

/** The `#n` that follows a word such as `Window`. */
export function unit(least: number, most: number): Operand<number> {
  return (scanner) => {
    if (!scanner.take(/^#/)) throw scanner.unexpected();
    return number(least, most)(scanner);
  };
}

/** Text between quotation marks of any one kind. The end of the line closes it too. */
export function quoted(longest: number): Operand<string> {
  return (scanner) => {
    const match = scanner.take(QUOTED);
    if (!match) throw scanner.unexpected();
    return match[2]!.replace(/ +/g, ' ').slice(0, longest);
  };
}

/** All that is left of the line, without any quotation marks around the whole of it. */
export function restOfLine(scanner: Scanner): string {
  return scanner.take(/^.*/s)![0].replace(/^(["'`])(.*)\1$/s, '$2');
}

/** What stands before the next blank or comma, in capitals. One of the manual's examples has a blank after a semicolon. */
export function name(scanner: Scanner): string {
  const match = scanner.take(/^(?:; *|[^\s,])+/);
  if (!match) throw scanner.unexpected();
  return match[0]
    .replaceAll(' ', '')
    .toUpperCase()
    .replace(/^"(.*)"$/, '$1');
}
