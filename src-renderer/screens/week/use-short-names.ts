import { computed, inject, type InjectionKey, provide, type Ref } from 'vue';
import { nameShortener } from '../../../src-shared/short-names.ts';
import type { Site } from '../../../src-shared/site.ts';

type Shorten = (name: string) => string;

const SHORTEN: InjectionKey<Shorten> = Symbol('shorten a name');

export function provideShortNames(sites: Readonly<Ref<Site[]>>): void {
  const shorten = computed(() => nameShortener(sites.value.map(({ name }) => name)));
  provide(SHORTEN, (name) => shorten.value(name));
}

export function useShortNames(): Shorten {
  return inject(SHORTEN)!;
}
