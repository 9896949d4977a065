import { onUnmounted, type Ref, ref } from 'vue';

/** Takes files that are dropped anywhere on the window. The result is true while some hover over it. */
export function useFileDrop(take: (files: File[]) => void): Readonly<Ref<boolean>> {
  const isOver = ref(false);
  const listening = new AbortController();

  function on(type: 'dragover' | 'dragleave' | 'drop', handle: (files: FileList) => void): void {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      isOver.value = type === 'dragover';
      handle(event.dataTransfer.files);
    };
    window.addEventListener(type, listener, { signal: listening.signal });
  }

  on('dragover', () => {});
  on('dragleave', () => {});
  on('drop', (files) => files.length > 0 && take([...files]));
  onUnmounted(() => listening.abort());
  return isOver;
}
