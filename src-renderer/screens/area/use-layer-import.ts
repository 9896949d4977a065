import { reactive, ref, shallowRef } from 'vue';
import { areaApi, type ImportQuestion, type LayerImport } from '../../../src-shared/api/area.ts';
import type { AreaLayer } from '../../../src-shared/terrain/area.ts';
import { type Message, say } from '../../../src-shared/text/message.ts';
import { chooseFiles, upload } from '../../client/files.ts';
import { type JobControls, useJob } from '../../client/use-job.ts';
import { editing } from '../../state/history.ts';
import { reasonOf, showNotice } from '../../state/notices.ts';
import { coverFactors, rememberImport } from './edits.ts';
import { endingsFor, likelyLayer } from './layers.ts';

export interface LayerImporter {
  job: JobControls;
  sending: boolean;
  /** An import that waits for an answer. */
  waiting: { request: LayerImport; question: ImportQuestion; refusal?: Message } | undefined;
  /** Of the last import or download. */
  warnings: Message[];
  refusal: Message | undefined;
  /** Forgets how the last one went, and shows these warnings instead. */
  clear(warnings?: Message[]): void;
  choose(layer: AreaLayer, replace?: boolean): Promise<void>;
  /** Without a layer, asks which it is. */
  take(files: readonly File[], layer?: AreaLayer): Promise<void>;
  run(request: LayerImport): Promise<void>;
}

export function useLayerImport(onImported: (layer: AreaLayer) => void): LayerImporter {
  const job = useJob(areaApi.importLayer);
  const sending = ref(false);
  const waiting = shallowRef<LayerImporter['waiting']>();
  const warnings = shallowRef<Message[]>([]);
  const refusal = shallowRef<Message>();

  function clear(next: Message[] = []): void {
    [warnings.value, refusal.value] = [next, undefined];
  }

  const run = (request: LayerImport): Promise<void> =>
    editing(() => importLayer(request), job.cancel);

  async function importLayer(request: LayerImport): Promise<void> {
    const asked = waiting.value?.question;
    waiting.value = undefined;
    clear();
    try {
      const before = await coverFactors();
      const result = await job.run(request);
      if (!result) return;
      if ('about' in result) {
        const next =
          result.about === 'layer' ? ({ layer: 'landcover', checksLayer: false } as const) : {};
        return void (waiting.value = { request: { ...request, ...next }, question: result });
      }
      const layer = say(`area.layer.${request.layer}`);
      const what = say('area.did.import', { layer });
      rememberImport(what, result.undo, before, await coverFactors());
      warnings.value = result.warnings;
      showNotice(say('area.imported', { layer }));
      onImported(request.layer);
    } catch (error) {
      const reason = reasonOf(error);
      const isWrongCode = asked?.about === 'crs' && reason.key.startsWith('crs.');
      if (isWrongCode) waiting.value = { request, question: asked, refusal: reason };
      else refusal.value = reason;
    }
  }

  async function take(files: readonly File[], layer?: AreaLayer, replace = false): Promise<void> {
    if (files.length === 0 || sending.value || job.running) return;
    sending.value = true;
    const uploads = await upload(files).finally(() => (sending.value = false));
    if (layer) return run({ layer, uploads, replace, checksLayer: true });
    const names = files.map(({ name }) => name);
    waiting.value = {
      request: { layer: likelyLayer(names), uploads, replace, checksLayer: true },
      question: { about: 'layer', text: say('area.ask.layer', { files: names }) },
    };
  }

  async function choose(layer: AreaLayer, replace = false): Promise<void> {
    await take(await chooseFiles(endingsFor(layer), true), layer, replace);
  }

  return reactive({ job, sending, waiting, warnings, refusal, clear, choose, take, run });
}
