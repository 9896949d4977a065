<script setup lang="ts">
import { ElConfigProvider } from 'element-plus';
import en from 'element-plus/es/locale/lang/en';
import es from 'element-plus/es/locale/lang/es';
import ru from 'element-plus/es/locale/lang/ru';
import { computed, watch, watchEffect } from 'vue';
import { workspaceApi } from '../../src-shared/api/workspace.ts';
import { say } from '../../src-shared/text/message.ts';
import { useQuery } from '../client/use-query.ts';
import { useFileDrop } from '../components/use-file-drop.ts';
import { passOnTracks } from '../state/dropped-tracks.ts';
import { closeNotices, showWarning } from '../state/notices.ts';
import { isDark, preferences } from '../state/preferences.ts';
import { t } from '../state/words.ts';
import ProjectShell from './ProjectShell.vue';
import StartScreen from './StartScreen.vue';

/** Element Plus leaves these labels in English in some of its languages. */
const widgetLocale = computed(() => {
  const { name, el } = { en, es, ru }[preferences.value.language];
  const dialog = { close: t('shell.closeDialog') };
  return { name, el: { ...el, dialog, dropdown: { toggleDropdown: t('shell.moreChoices') } } };
});

const workspace = useQuery(workspaceApi.state, {});

// Only the first answer: later ones may lag behind a change that is still being saved.
watch(workspace, (state) => (preferences.value = state!.preferences), { once: true });
// What was said of one project must not be taken for the next.
watch(() => workspace.value?.open, closeNotices);
watch(
  () => workspace.value?.warning?.key,
  (key) => key && showWarning(workspace.value!.warning!),
);
useFileDrop((files) => {
  if (!workspace.value?.open) showWarning(say('start.dropLater'));
  else if (!passOnTracks(files)) showWarning(say('shell.dropElsewhere'));
});
watchEffect(() => {
  document.documentElement.lang = preferences.value.language;
  document.documentElement.classList.toggle('dark', isDark.value);
});
</script>

<template>
  <ElConfigProvider :locale="widgetLocale">
    <ProjectShell v-if="workspace?.open" :key="workspace.open" />
    <StartScreen v-else-if="workspace" :workspace="workspace" />
  </ElConfigProvider>
</template>
