import { realClock, toByteString, type Clock } from '@vecterm/core';
import { findModel } from '../models/catalog.js';
import { Line } from './line.js';
import type { Scene, Show } from './show.js';
import { plainShow, SHOWS } from './shows.js';

async function run(line: Line, title: string, { scenes, clear, menu }: Show): Promise<void> {
  for (;;) {
    line.write(clear, menu(title));
    let scene: Scene | undefined;
    while (!scene) scene = scenes[Number(await line.read()) - 1];
    line.write(clear);
    await scene.play(line);
  }
}

/** A host program that shows what a model can do. It starts at once, and runs until it is stopped. */
export class DemoHost {
  readonly #line: Line;

  constructor(model: string, send: (bytes: Uint8Array) => void, clock: Clock = realClock) {
    const found = findModel(model);
    this.#line = new Line(send, clock);
    void run(this.#line, found?.title ?? 'vecterm', (SHOWS[found?.name ?? ''] ?? plainShow)());
  }

  /** Takes the terminal's output. */
  receive(bytes: Uint8Array): void {
    this.#line.receive(toByteString(bytes));
  }

  stop(): void {
    this.#line.close();
  }
}
