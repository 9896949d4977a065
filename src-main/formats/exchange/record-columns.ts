import type { Outcome } from '../../../src-shared/records.ts';
import type { TaskKind } from '../../../src-shared/round.ts';
import { fold, HEADERS, synonyms } from '../tables/headers.ts';
import type { Column } from '../tables/read-table.ts';

/** The first header of each is the one that Trapline writes. */
export const RECORD_COLUMNS = {
  site: { headers: HEADERS.site, required: true, verbatim: true },
  task: {
    headers: synonyms('task, action, tarea, acción, tarefa, tâche, aufgabe, задача, действие'),
    required: true,
  },
  date: { headers: HEADERS.date.filter((header) => header !== 'day'), required: true },
  time: { headers: HEADERS.time },
  outcome: { headers: synonyms('outcome, result, resultado, résultat, ergebnis, итог, результат') },
  camera: { headers: HEADERS.camera },
  removedCamera: {
    headers: synonyms('removed_camera, old camera, cámara retirada, снятая камера'),
  },
  card: {
    headers: synonyms('card, card id, sd card, tarjeta, cartão, carte, karte, карта, карта памяти'),
  },
  battery: {
    headers: synonyms('battery, batteries, batería, pilas, pilhas, batterie, батарея, заряд'),
  },
  clock: {
    headers: synonyms('clock, camera clock, reloj, relógio, horloge, kamerauhr, часы камеры'),
  },
  stopped: {
    headers: synonyms(
      'stopped, last worked, last working date, último día, último dia, dernier jour',
      'letzter tag, последний день работы',
    ),
  },
  leftBroken: { headers: synonyms('left_broken, sigue averiada, осталась неисправной') },
  lon: { headers: synonyms('true_lon, true longitude, new lon, longitud real, точная долгота') },
  lat: { headers: synonyms('true_lat, true latitude, new lat, latitud real, точная широта') },
  note: { headers: HEADERS.note },
  plan: { headers: ['plan'] },
  team: { headers: ['team'] },
  day: { headers: ['day'] },
  stop: { headers: ['stop'] },
  unit: { headers: ['unit'] },
} satisfies Record<string, Column>;

function vocabulary<Meaning>(words: [Meaning, string][]): (text: string) => Meaning | undefined {
  const meanings = new Map(
    words.flatMap(([meaning, list]) =>
      synonyms(list).map((word) => [fold(word), meaning] as const),
    ),
  );
  return (text) => meanings.get(text) ?? meanings.get(fold(text));
}

/** `none` is a stop of a plan at which there is nothing to record. */
export const taskNamed = vocabulary<TaskKind | 'none'>([
  ['none', 'base, park, vehicle, vehículo, basis, база, машина'],
  ['collect', 'collect, retrieve, retirar, recoger, recolher, retirer, abbauen, снять'],
  ['place', 'place, deploy, colocar, instalar, poser, aufstellen, поставить'],
  ['check', 'check, service, revisar, verificar, contrôler, prüfen, проверить'],
  ['replace', 'replace, sustituir, substituir, remplacer, ersetzen, заменить'],
]);

export const outcomeNamed = vocabulary<Outcome>([
  ['done', 'done, ok, hecho, hecha, feito, fait, erledigt, сделано, выполнено'],
  ['skipped', 'skipped, omitida, omitido, pulado, sauté, ausgelassen, пропущено, пропущена'],
  ['failed', 'failed, averiada, falló, falhou, en panne, ausgefallen, отказ, не работала'],
  ['stolen', 'stolen, robada, roubada, volée, gestohlen, украдена'],
]);

export const answerNamed = vocabulary<boolean>([
  [true, 'yes, y, x, 1, true, sí, sim, oui, ja, да'],
  [false, 'no, n, 0, false, não, non, nein, нет'],
]);
