import { recordsApi } from '../../../src-shared/api/records.ts';
import { fieldState } from '../../app/records/field-state.ts';
import { route } from '../route.ts';

export const routes = [route(recordsApi.fieldState, (_, { project }) => fieldState(project))];
