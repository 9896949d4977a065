import { seasonApi } from '../../../src-shared/api/season.ts';
import { type CostRates, costRatesSchema } from '../../../src-shared/season/cost.ts';
import { say } from '../../../src-shared/text/message.ts';
import { call } from '../../client/call.ts';
import { useQuery } from '../../client/use-query.ts';
import { type Saved, useSaved } from '../../client/use-saved.ts';

export function useRates(): Saved<CostRates> {
  return useSaved({
    stored: useQuery(seasonApi.rates, {}),
    write: (rates) => call(seasonApi.saveRates, rates),
    initial: costRatesSchema.parse({}),
    edit: say('cost.edit'),
  });
}
