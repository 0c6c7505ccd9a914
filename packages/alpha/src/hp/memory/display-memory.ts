import { topic } from '@vecterm/core';
import { MemoryPool, type MemorySize, type Shortage } from './memory-pool.js';
import { Workspace } from './workspace.js';

/** Another workspace has become the current one. */
export const WorkspaceChange = topic('workspace-change');

/** The workspaces that share a model's memory, of which one is shown and worked on. */
export class DisplayMemory {
  current: Workspace;
  /** `ESC & w` can blank the 24 rows and leave the labels. */
  isShown = true;
  readonly workspaces: Workspace[] = [];
  readonly #pool: MemoryPool;

  constructor(size: MemorySize, refuse: (shortage: Shortage) => void) {
    this.#pool = new MemoryPool(size, refuse);
    this.current = this.addWorkspace();
  }

  addWorkspace(): Workspace {
    const workspace = new Workspace(this.#pool);
    this.workspaces.push(workspace);
    this.#pool.holders.push(workspace);
    return workspace;
  }

  reset(): void {
    for (const workspace of this.workspaces) {
      workspace.clear();
      workspace.tabs.fill(0);
    }
    this.current = this.workspaces[0]!;
    this.isShown = true;
  }

  /** Gives `user` the room of a line of so many bytes, or with 0 none. Text may be lost for it. */
  reserveLine(user: string, bytes: number): void {
    const { blocks } = this.#pool.size;
    if (blocks) this.#reserve(user, bytes === 0 ? 0 : blocks.neededFor(bytes));
  }

  /** The same, for bytes that are not kept as a line is. */
  reserveBytes(user: string, bytes: number): void {
    const perBlock = this.#pool.size.blocks?.bytes;
    if (perBlock) this.#reserve(user, Math.ceil(bytes / perBlock));
  }

  #reserve(user: string, blocks: number): void {
    if (this.#pool.reserve(user, blocks)) this.current.shrinkToFit();
  }
}
