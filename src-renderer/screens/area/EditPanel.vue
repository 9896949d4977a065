<script setup lang="ts">
import { ElButton } from 'element-plus';
import type { AreaFeature } from '../../../src-shared/terrain/area.ts';
import { t } from '../../state/words.ts';
import FeatureCard from './FeatureCard.vue';
import FeatureList from './FeatureList.vue';
import PointsField from './PointsField.vue';
import { isCrossing, TOOLS } from './tools.ts';
import type { Editor } from './use-editor.ts';

const { editor } = defineProps<{ editor: Editor }>();
const emit = defineEmits<{ choose: [feature: AreaFeature] }>();
</script>

<template>
  <div class="stack">
    <section v-if="editor.tool" class="card stack">
      <h2>{{ t(`area.tool.${editor.tool.name}`) }}</h2>
      <p role="status">
        {{ t(`area.how.${isCrossing(editor.tool) ? editor.tool.name : editor.tool.type}`) }}
      </p>
      <PointsField :points="editor.draft" @change="editor.sketch" @give-up="editor.keepDraft" />
      <div class="row">
        <ElButton type="primary" @click="editor.finish()">
          {{ t('area.finish') }}
        </ElButton>
        <ElButton @click="editor.takeTool(undefined)">{{ t('common.cancel') }}</ElButton>
      </div>
    </section>
    <template v-else>
      <FeatureCard
        v-if="editor.selected"
        :key="editor.selected.id"
        :feature="editor.selected"
        :editor="editor"
      />
      <h2>{{ t('area.draw') }}</h2>
      <div class="row">
        <ElButton v-for="tool in TOOLS" :key="tool.name" @click="editor.takeTool(tool)">
          {{ t(`area.tool.${tool.name}`) }}
        </ElButton>
      </div>
      <FeatureList @choose="emit('choose', $event)" />
    </template>
  </div>
</template>
