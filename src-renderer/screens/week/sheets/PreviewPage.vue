<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import { showFailure } from '../../../state/notices.ts';
import { t } from '../../../state/words.ts';
import type { PdfPages } from './pdf-pages.ts';

const { pages, number } = defineProps<{ pages: PdfPages; number: number }>();

const paper = useTemplateRef('paper');
const picture = ref<string>();
let isGone = false;

// A week has dozens of pages, so each is drawn when it comes into view.
const watcher = new IntersectionObserver((entries) => {
  if (!entries.some((entry) => entry.isIntersecting)) return;
  watcher.disconnect();
  const pixels = paper.value!.clientWidth * Math.max(1.5, devicePixelRatio);
  pages.picture(number, (72 * pixels) / pages.width).then(
    (address) => (picture.value = address),
    (error: unknown) => isGone || showFailure(error),
  );
});
onMounted(() => watcher.observe(paper.value!));
onUnmounted(() => {
  isGone = true;
  watcher.disconnect();
});
</script>

<template>
  <div ref="paper" class="paper" :style="{ aspectRatio: pages.width / pages.height }">
    <img
      v-if="picture"
      :src="picture"
      :alt="t('sheets.page', { page: number, pages: pages.count })"
    />
  </div>
</template>

<style scoped>
.paper {
  max-width: 900px;
  margin: 0 auto 12px;
  background: #fff;
  box-shadow: 0 1px 4px rgb(0 0 0 / 35%);
}

img {
  display: block;
  width: 100%;
}
</style>
