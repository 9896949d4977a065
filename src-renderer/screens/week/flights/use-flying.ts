import { inject, type InjectionKey, provide } from 'vue';
import { patrolApi } from '../../../../src-shared/api/patrol.ts';
import { type FlightChoices, flightChoicesSchema } from '../../../../src-shared/patrol/settings.ts';
import { say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { useQuery } from '../../../client/use-query.ts';
import { type Saved, useSaved } from '../../../client/use-saved.ts';

const FLYING: InjectionKey<Saved<FlightChoices>> = Symbol('flying');

export function provideFlying(): Saved<FlightChoices> {
  const flying = useSaved({
    stored: useQuery(patrolApi.settings, {}),
    write: (next) => call(patrolApi.saveSettings, next),
    initial: flightChoicesSchema.parse({}),
    edit: say('patrol.edit'),
  });
  provide(FLYING, flying);
  return flying;
}

export function useFlying(): Saved<FlightChoices> {
  return inject(FLYING)!;
}
