<script setup lang="ts">
import { Search } from '@element-plus/icons-vue';
import { ElInput } from 'element-plus';

const typed = defineModel<string>({ required: true });
defineProps<{ label: string }>();
</script>

<template>
  <ElInput
    v-model="typed"
    type="search"
    :maxlength="200"
    :prefix-icon="Search"
    :aria-label="label"
    :placeholder="label"
  />
</template>
