<script setup lang="ts">
import { FolderOpened, RefreshLeft, RefreshRight, Setting } from '@element-plus/icons-vue';
import { ElButton } from 'element-plus';
import { type Component, defineAsyncComponent, onUnmounted, ref, watchEffect } from 'vue';
import { workspaceApi } from '../../src-shared/api/workspace.ts';
import { call } from '../client/call.ts';
import { type Edit, forgetHistory, redo, redoable, undo, undoable } from '../state/history.ts';
import { currentStep, type Step, STEPS } from '../state/navigation.ts';
import { provideProject } from '../state/project.ts';
import { t, tell } from '../state/words.ts';

const SCREENS: Record<Step, Component> = {
  area: defineAsyncComponent(() => import('../screens/area/AreaScreen.vue')),
  sites: defineAsyncComponent(() => import('../screens/sites/SitesScreen.vue')),
  season: defineAsyncComponent(() => import('../screens/season/SeasonScreen.vue')),
  week: defineAsyncComponent(() => import('../screens/week/WeekScreen.vue')),
  record: defineAsyncComponent(() => import('../screens/record/RecordScreen.vue')),
  results: defineAsyncComponent(() => import('../screens/results/ResultsScreen.vue')),
};
const SettingsDialog = defineAsyncComponent(() => import('./SettingsDialog.vue'));

const { summary, sitesLoaded } = provideProject();
const showsSettings = ref(false);

watchEffect(
  () => (document.title = summary.value ? `${summary.value.title} – Trapline` : 'Trapline'),
);

function stepTitle(step: 'undo' | 'redo', edits: readonly Edit[]): string {
  const last = edits.at(-1);
  return t(`common.${step}`) + (last ? `: ${tell(last.what)}` : '');
}

function onKey(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).matches(
    'textarea, input:not([type=checkbox], [type=radio])',
  );
  if (isTyping || !(event.ctrlKey || event.metaKey)) return;
  // On a Cyrillic layout the key gives no Latin letter, and its place on the keyboard counts.
  const letter = /^[a-z]$/i.test(event.key)
    ? event.key.toUpperCase()
    : event.code.replace('Key', '');
  if (letter !== 'Z' && letter !== 'Y') return;
  event.preventDefault();
  void (letter === 'Y' || event.shiftKey ? redo() : undo());
}

window.addEventListener('keydown', onKey);
onUnmounted(() => {
  window.removeEventListener('keydown', onKey);
  document.title = 'Trapline';
  forgetHistory();
});
</script>

<template>
  <div v-if="summary && sitesLoaded" class="shell">
    <header>
      <ElButton
        class="project"
        text
        :icon="FolderOpened"
        :title="summary.path"
        :aria-label="t('shell.switchProject', { title: summary.title })"
        @click="call(workspaceApi.close, {})"
      >
        {{ summary.title }}
      </ElButton>
      <nav :aria-label="t('shell.steps')">
        <a
          v-for="step in STEPS"
          :key="step"
          :href="`#${step}`"
          :aria-current="step === currentStep ? 'page' : undefined"
        >
          {{ t(`step.${step}`) }}
        </a>
      </nav>
      <div class="tools">
        <ElButton
          text
          :icon="RefreshLeft"
          :disabled="undoable.length === 0"
          :title="stepTitle('undo', undoable)"
          :aria-label="t('common.undo')"
          @click="undo"
        />
        <ElButton
          text
          :icon="RefreshRight"
          :disabled="redoable.length === 0"
          :title="stepTitle('redo', redoable)"
          :aria-label="t('common.redo')"
          @click="redo"
        />
        <ElButton text :icon="Setting" @click="showsSettings = true">{{
          t('shell.settings')
        }}</ElButton>
      </div>
    </header>
    <main><component :is="SCREENS[currentStep]" /></main>
    <SettingsDialog v-if="showsSettings" :summary="summary" @close="showsSettings = false" />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: 46px minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
  align-items: center;
  padding: 0 6px;
  border-bottom: 1px solid var(--rule);
}

.project {
  justify-self: start;
  max-width: 100%;
  font-weight: 600;
}

.project :deep(span) {
  display: block;
  overflow: hidden;
  line-height: 1.4;
  text-overflow: ellipsis;
}

nav {
  display: flex;
  align-self: stretch;
}

nav a {
  display: flex;
  align-items: center;
  padding: 3px 16px 0;
  border-bottom: 3px solid transparent;
  outline-offset: -3px;
  color: var(--faint-ink);
  font-weight: 600;
  text-decoration: none;
}

nav a:hover {
  background: var(--wash);
}

nav a[aria-current] {
  border-color: var(--accent);
  color: var(--accent);
}

.tools {
  display: flex;
  justify-self: end;
}

.tools .el-button {
  margin: 0;
}
</style>
