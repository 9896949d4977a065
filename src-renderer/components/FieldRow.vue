<template>
  <div class="fields"><slot /></div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  align-items: end;
  gap: 8px;
}
</style>
