import {
  computed,
  inject,
  type InjectionKey,
  provide,
  type Ref,
  ref,
  shallowRef,
  watch,
} from 'vue';
import { designsApi, type PictureState } from '../../../../src-shared/api/designs.ts';
import {
  designKey,
  type DesignPicture,
  type Guesses,
  guessesSchema,
  rankDesigns,
  type RankedDesign,
} from '../../../../src-shared/season/designs.ts';
import { say } from '../../../../src-shared/text/message.ts';
import { call } from '../../../client/call.ts';
import { type JobControls, useJob } from '../../../client/use-job.ts';
import { useQuery } from '../../../client/use-query.ts';
import { type Saved, useSaved } from '../../../client/use-saved.ts';

/** What the panel, the plot and the map of the Precision tab share. */
export interface PictureView {
  guesses: Saved<Guesses>;
  state: Readonly<Ref<PictureState | undefined>>;
  job: JobControls<DesignPicture>;
  draw(): Promise<void>;
  /** While it is being drawn, as far as it has got. */
  picture: Readonly<Ref<DesignPicture | undefined>>;
  isOutdated: Readonly<Ref<boolean>>;
  designs: Readonly<Ref<RankedDesign[]>>;
  selected: Readonly<Ref<RankedDesign | undefined>>;
  select(design: RankedDesign): void;
  isOwn(design: RankedDesign): boolean;
}

const PICTURE: InjectionKey<PictureView> = Symbol('picture of designs');

export function providePicture(isShown: () => boolean): PictureView {
  const guesses = useSaved({
    stored: useQuery(designsApi.guesses, {}),
    write: (value) => call(designsApi.saveGuesses, value),
    initial: guessesSchema.parse({}),
    edit: say('picture.editGuesses'),
  });
  const stored = useQuery(designsApi.state, () => (isShown() ? {} : undefined));
  // Until the project has been asked again, or the plot would vanish for a moment.
  const justDrawn = shallowRef<PictureState>();
  watch(stored, () => (justDrawn.value = undefined));
  const state = computed(() => justDrawn.value ?? stored.value);
  const job = useJob(designsApi.draw);
  const picture = computed(() => job.progress.draft ?? state.value?.picture);
  const designs = computed(() =>
    picture.value ? rankDesigns(picture.value, guesses.value.value.species) : [],
  );
  const selectedKey = ref<string>();
  const withKey = (key?: string): RankedDesign | undefined =>
    designs.value.find((design) => designKey(design) === key);

  const view: PictureView = {
    guesses,
    state,
    job,
    draw: async () => void (justDrawn.value = await job.run({})),
    picture,
    designs,
    isOutdated: computed(() => !job.progress.draft && state.value?.isOutdated === true),
    selected: computed(() => withKey(selectedKey.value) ?? withKey(state.value?.ownKey)),
    select: (design) => (selectedKey.value = designKey(design)),
    isOwn: (design) => designKey(design) === state.value?.ownKey,
  };
  provide(PICTURE, view);
  return view;
}

export function usePicture(): PictureView {
  return inject(PICTURE)!;
}
