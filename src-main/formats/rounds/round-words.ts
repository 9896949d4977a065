import type { Task, TaskKind } from '../../../src-shared/round.ts';
import { headerKey, synonyms } from '../tables/headers.ts';

/** Reads the words of each meaning whatever their case, accents and spacing. */
function wordReader<Meaning extends string>(
  words: Record<Meaning, string[]>,
): (text: string) => Meaning | undefined {
  const entries = (Object.entries(words) as [Meaning, string[]][]).flatMap(([meaning, list]) =>
    list.map((word) => [headerKey(word), meaning] as const),
  );
  const meanings = new Map(entries);
  return (text) => meanings.get(headerKey(text));
}

export const TASK_HEADERS = synonyms(
  'task, action, tarea, acción, tarefa, ação, tâche, aufgabe, aktion, задача, задание, действие',
);

/** In English, Spanish, Portuguese, French, German and Russian. */
export const parseTask = wordReader<TaskKind | 'base'>({
  base: synonyms(
    'base, camp, base camp, campamento, acampamento, camp de base, basis, lager, basislager',
    'база, лагерь',
  ),
  collect: synonyms(
    'collect, pick up, retrieve, remove, take down, retirar, recoger, recolher, retirer, récupérer',
    'abholen, einsammeln, abbauen, снять, забрать',
  ),
  place: synonyms(
    'place, deploy, install, set, set up, put up, colocar, instalar, poner, poser, placer, installer',
    'aufstellen, aufbauen, platzieren, поставить, установить',
  ),
  check: synonyms(
    'check, service, revisar, comprobar, verificar, vérifier, contrôler, prüfen, pruefen',
    'überprüfen, kontrollieren, проверить',
  ),
  replace: synonyms(
    'replace, swap, sustituir, reemplazar, substituir, trocar, remplacer, ersetzen, austauschen',
    'заменить',
  ),
});

export const parsePriority = wordReader<Task['priority']>({
  high: synonyms('high, 1, alta, alto, haute, élevée, hoch, высокий'),
  normal: synonyms('normal, medium, 2, media, normale, moyenne, mittel, обычный, средний'),
  low: synonyms('low, 3, baja, baixa, basse, faible, niedrig, низкий'),
});
