import { Refusal } from '../../src-shared/text/message.ts';
import { wordingFor } from '../../src-shared/text/wording.ts';

export const english = wordingFor({ language: 'en', units: 'metric' }, { namesOptions: true });

/** The English sentence with which `attempt` is refused. Fails if it is not. */
export async function refusalOf(attempt: () => unknown) {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof Refusal) return english.tell(error.reason);
    throw error;
  }
  throw new Error('it was not refused');
}
