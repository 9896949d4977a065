<script setup lang="ts">
defineProps<{
  title: string;
  entries: readonly {
    colour: string;
    label: string;
    shape?: 'area' | 'dot' | 'ring' | 'line' | 'dashes';
  }[];
}>();
</script>

<template>
  <section class="card legend" :aria-label="title" tabindex="0">
    <strong>{{ title }}</strong>
    <ul class="plain-list">
      <li v-for="({ colour, label, shape = 'area' }, index) in entries" :key="index">
        <span class="swatch" :class="shape" :style="{ color: colour }" />
        {{ label }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
.legend {
  max-width: 260px;
  max-height: 280px;
  overflow-y: auto;
  font-size: 12px;
}

ul {
  margin-top: 4px;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
}

.swatch {
  flex: none;
  width: 13px;
  height: 13px;
  background: currentColor;
  box-shadow: 0 0 0 1px var(--faint-ink);
}

.dot,
.ring {
  border-radius: 50%;
  box-shadow: 0 0 0 1px #fff;
}

.ring {
  border: 2.5px solid;
  background: #fff;
}

.line,
.dashes {
  width: 20px;
  height: 0;
  border-top: 3px solid;
  background: #fff;
  box-shadow: 0 0 0 1px #fff;
}

.dashes {
  border-top-style: dashed;
}
</style>
