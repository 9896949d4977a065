<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus';
import { computed, ref } from 'vue';
import {
  type ExampleName,
  workspaceApi,
  type WorkspaceState,
} from '../../src-shared/api/workspace.ts';
import { LIMITS } from '../../src-shared/project/limits.ts';
import { type Message, say } from '../../src-shared/text/message.ts';
import { call } from '../client/call.ts';
import { chooseFiles, upload } from '../client/files.ts';
import PanelNote from '../components/PanelNote.vue';
import { goTo } from '../state/navigation.ts';
import { t, tell } from '../state/words.ts';
import BackupList from './BackupList.vue';
import PreferenceFields from './PreferenceFields.vue';

const { workspace } = defineProps<{ workspace: WorkspaceState }>();

const name = ref('');
const recent = computed(() => [...workspace.projects, ...workspace.missing]);

function troubleOf({ reason, backups }: NonNullable<WorkspaceState['trouble']>): Message {
  const isRestorable = reason.key === 'project.missing' && backups.backups.length > 0;
  return isRestorable ? say('start.gone', reason.values) : reason;
}

async function create(): Promise<void> {
  goTo('sites');
  await call(workspaceApi.create, { name: name.value.trim() || t('start.new') });
}

async function openExample(example: ExampleName): Promise<void> {
  goTo('week');
  await call(workspaceApi.openExample, { example });
}

async function openListed(path: string): Promise<void> {
  goTo('week');
  await call(workspaceApi.open, { path });
}

async function openFile(): Promise<void> {
  goTo('week');
  if (workspace.hasDialogs) return call(workspaceApi.openWithDialog, {});
  const [sent] = await upload(await chooseFiles('.trapline'));
  if (sent) await call(workspaceApi.openUpload, { upload: sent });
}
</script>

<template>
  <main class="start stack">
    <div class="row brand">
      <img src="../../resources/icon.svg" alt="" width="60" height="60" />
      <div>
        <h1>Trapline</h1>
        <p>{{ t('start.tagline') }}</p>
      </div>
    </div>
    <PanelNote v-if="workspace.trouble" is-failure :text="tell(troubleOf(workspace.trouble))" />
    <section v-if="workspace.trouble?.backups.backups.length" class="card">
      <h2>{{ t('start.restore') }}</h2>
      <BackupList
        :backups="workspace.trouble.backups"
        @restore="call(workspaceApi.restore, { name: $event })"
      />
    </section>
    <div class="ways">
      <div class="card stack">
        <p class="grow">{{ t('start.exampleHint') }}</p>
        <ElButton type="primary" @click="openExample('hills')">{{ t('start.example') }}</ElButton>
        <ElButton @click="openExample('treks')">{{ t('start.trekExample') }}</ElButton>
      </div>
      <form class="card stack" @submit.prevent="create">
        <p class="grow">{{ t('start.newHint') }}</p>
        <ElInput
          v-model="name"
          :maxlength="LIMITS.fileNameLength"
          :placeholder="t('start.name')"
          :aria-label="t('start.name')"
        />
        <ElButton native-type="submit">{{ t('start.new') }}</ElButton>
      </form>
      <div class="card stack">
        <p class="grow">{{ t('start.openHint') }}</p>
        <p v-if="!workspace.hasDialogs" class="hint">
          {{ t('start.openCopyHint', { folder: workspace.folder }) }}
        </p>
        <ElButton @click="openFile">{{ t('start.open') }}</ElButton>
      </div>
    </div>
    <section v-if="recent.length > 0">
      <h2>{{ t('start.recent') }}</h2>
      <button
        v-for="project in recent"
        :key="project.path"
        class="plain-button recent"
        @click="openListed(project.path)"
      >
        <strong>{{ project.name }}</strong>
        <span class="hint grow">{{ project.path }}</span>
        <span v-if="workspace.missing.includes(project)" class="missing">{{
          t('start.missing')
        }}</span>
      </button>
    </section>
    <PreferenceFields />
  </main>
</template>

<style scoped>
.start {
  gap: 24px;
  max-width: 860px;
  margin: 0 auto;
  padding: 56px 20px 20px;
  overflow-wrap: anywhere;
}

.brand {
  gap: 16px;
}

h1 {
  font-size: 28px;
  line-height: 1.2;
}

.ways {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 14px;
}

.recent {
  display: flex;
  align-items: baseline;
  gap: 12px;
  width: 100%;
  padding: 8px 6px;
  border-bottom: 1px solid var(--rule);
}

.missing {
  color: var(--caution);
}

.recent strong {
  flex: none;
  max-width: 50%;
}
</style>
