import { TagwrightError } from '../../core/errors/error.js';

export interface Complaint {
  /** A fault keeps something from working. A warning may be what the user wants. */
  readonly level: 'warning' | 'fault';
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

export type Finding = Complaint | { readonly level: 'ok'; readonly message: string };

export const ok = (message: string): Finding => ({ level: 'ok', message });

export function warning(code: string, message: string, hint: string): Complaint {
  return { level: 'warning', code, message, hint };
}

export function fault(code: string, message: string, hint: string): Complaint {
  return { level: 'fault', code, message, hint };
}

/** An error that would stop a command is a finding here, so that one run shows them all. */
export async function attempt(check: () => Promise<Finding[]> | Finding[]): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    if (error instanceof TagwrightError) return [fault(error.code, error.message, error.hint)];
    throw error;
  }
}
