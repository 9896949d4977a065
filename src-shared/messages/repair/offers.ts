export const offerMessages = {
  'repair.leastChange': { en: 'Least change', ru: 'Меньше всего изменений', es: 'Cambio mínimo' },
  'repair.best': { en: 'Best plan', ru: 'Лучший план', es: 'Mejor plan' },
  'repair.both': {
    en: 'Least change, and no better plan was found',
    ru: 'Меньше всего изменений, и лучшего плана не найдено',
    es: 'Cambio mínimo, y no se encontró un plan mejor',
  },
  'repair.moved': { en: 'Tasks moved', ru: 'Перенесено задач', es: 'Tareas movidas' },
  'repair.undone': { en: 'Not done', ru: 'Не выполнено', es: 'Sin hacer' },
  'repair.ends': {
    en: 'Last team back',
    ru: 'Последняя группа вернётся',
    es: 'Regreso del último equipo',
  },
  'repair.endsAt': { en: '{day}, {time}', ru: '{day}, {time}', es: '{day}, {time}' },
  'repair.travel': { en: 'Travel', ru: 'В пути', es: 'Desplazamiento' },
  'repair.busiest': {
    en: 'Busiest team',
    ru: 'Самая загруженная группа',
    es: 'Equipo más cargado',
  },
  'repair.none': { en: 'None', ru: 'Нет', es: 'Ninguna' },
  'repair.countedSites': {
    en: '{count, number}: {sites}',
    ru: '{count, number}: {sites}',
    es: '{count, number}: {sites}',
  },
  'repair.undoneTask': {
    en: '{site} ({reason})',
    ru: '{site} ({reason})',
    es: '{site} ({reason})',
  },
  'repair.reprint': {
    en: 'New sheets: {days}.',
    ru: 'Новые листы: {days}.',
    es: 'Hojas nuevas: {days}.',
  },
  'repair.withdrawn': {
    en: 'No longer walked: {days}.',
    ru: 'Отменены: {days}.',
    es: 'Ya no se recorren: {days}.',
  },
  'repair.othersHold': {
    en: 'The other sheets stay valid.',
    ru: 'Остальные листы остаются в силе.',
    es: 'Las demás hojas siguen valiendo.',
  },
  'repair.allHold': {
    en: 'Every sheet stays valid: there is nothing to print again.',
    ru: 'Все листы остаются в силе: перепечатывать ничего не нужно.',
    es: 'Todas las hojas siguen valiendo: no hay que reimprimir nada.',
  },
  'repair.restOf': {
    en: 'The rest of plan {id}.',
    ru: 'Остаток плана {id}.',
    es: 'El resto del plan {id}.',
  },
  'repair.mapHint': {
    en: 'Days that get a new sheet are drawn bold. A cross marks a task that is not done.',
    ru: 'Дни с новым листом выделены жирной линией. Крестик — невыполненная задача.',
    es: 'Los días con hoja nueva van en trazo grueso. Una cruz marca una tarea sin hacer.',
  },
  'repair.back': { en: 'Back', ru: 'Назад', es: 'Atrás' },
  'repair.adopt': { en: 'Use this plan', ru: 'Взять этот план', es: 'Usar este plan' },
  'repair.adopted': { en: 'repair of the plan', ru: 'исправление плана', es: 'reajuste del plan' },
  'repair.board.past': { en: 'Past', ru: 'Прошло', es: 'Pasado' },
  'repair.board.out': { en: 'Dropped out', ru: 'Выбыла', es: 'De baja' },
};
