<template>
  <svg viewBox="0 0 16 16" width="13" height="13" aria-hidden="true">
    <path d="M5 1h6v1.5h-1V6l2.5 3v1.2H8.7L8 15.5l-.7-5.3H3.5V9L6 6V2.5H5z" fill="currentColor" />
  </svg>
</template>
