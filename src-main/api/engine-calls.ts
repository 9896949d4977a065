// What the engine's process and the process that started it ask of each other.
import type { WorkspaceState } from '../../src-shared/api/workspace.ts';
import type { PlainReply } from './reply.ts';

/** What only the desktop window can do. From a dialog, undefined means cancelled. */
export interface Desktop {
  chooseProject(folder: string): Promise<string | undefined>;
  placeProject(suggestedPath: string): Promise<string | undefined>;
  /** Such as "PROXY host:3128; DIRECT". */
  systemProxy(url: string): Promise<string>;
}

export type EngineState = Omit<WorkspaceState, 'hasDialogs'>;

export interface EngineStart {
  /** Undefined for the last project or the example, and null for none. */
  path: string | null | undefined;
  home: string | undefined;
  uploadFolder: string;
  hasDesktop: boolean;
}

export interface EngineCalls {
  start(how: EngineStart): Promise<void>;
  answer(request: { url: string; method: string; body?: Uint8Array }): Promise<PlainReply>;
  /** Null leads to the start screen. */
  open(path: string | null): void;
  close(): Promise<void>;
}

export interface HostCalls extends Desktop {
  changed(state: EngineState): void;
}
