import type { PictureFile } from '../file/picture-file.js';
import { clearsFence, type PictureObject } from '../file/picture-object.js';
import { wholeOf, type Passage } from './list-painter.js';

export interface Shown {
  readonly object: PictureObject;
  readonly passage: Passage;
}

/** The objects as they are at one moment. It is quick to make, as most scenes are never drawn. */
export class Scene {
  readonly #objects: readonly PictureObject[];
  readonly #fence: number;
  readonly #system: readonly Shown[];

  constructor(file: PictureFile) {
    this.#objects = [...file.objects.values()];
    this.#fence = file.fence;
    this.#system = shown(file.systemObject);
  }

  /** Those above the fence, the least visible first and the system object last. */
  inOrder(): Shown[] {
    const visible = this.#objects.filter(({ attributes }) => clearsFence(attributes, this.#fence));
    return [
      ...visible.sort((a, b) => a.attributes.visibility - b.attributes.visibility).flatMap(shown),
      ...this.#system,
    ];
  }
}

function shown(object: PictureObject): Shown[] {
  return object.list ? [{ object, passage: wholeOf(object.list) }] : [];
}
