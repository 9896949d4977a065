export const mapMessages = {
  'stability.severalTasks': {
    en: '{site} has several tasks, and the map moves only one. Try single spots with What if.',
    ru: 'На точке {site} несколько задач, а карта переносит только одну. Проверьте отдельные места в «Что если».',
    es: '{site} tiene varias tareas y el mapa solo mueve una. Pruebe puntos sueltos con «Y si…».',
  },
  'stability.cannotFloat': {
    en: '"{site}" is left undone or has alternative spots, so there is no map of where it can move. Choose another stop.',
    ru: 'Задача на «{site}» не выполняется или имеет запасные места, поэтому карты её переноса нет. Выберите другую остановку.',
    es: '«{site}» queda sin hacer o tiene lugares alternativos, así que no hay mapa de adónde puede moverse. Elija otra parada.',
  },
  'stability.notTiff': {
    en: '"{file}" is not the name of a GeoTIFF. End it with .tif.',
    ru: '«{file}» — не имя файла GeoTIFF. Оно должно оканчиваться на .tif.',
    es: '«{file}» no es un nombre de GeoTIFF. Debe terminar en .tif.',
  },
  'stability.written': {
    en: 'The map is in "{file}".',
    ru: 'Карта записана в «{file}».',
    es: 'El mapa está en «{file}».',
  },
  'stability.timing': {
    en: 'Timing the walks to and from each cell',
    ru: 'Расчёт времени пути до каждой ячейки и обратно',
    es: 'Calculando la ida y la vuelta de cada celda',
  },
  'stability.comparing': {
    en: 'Comparing the plan with others',
    ru: 'Сравнение плана с другими',
    es: 'Comparando el plan con otros',
  },
  'stability.cellByCell': {
    en: 'Planning again for each cell',
    ru: 'Новый расчёт плана для каждой ячейки',
    es: 'Planificando de nuevo para cada celda',
  },
  'stability.weighing': {
    en: 'Comparing the plan with others: {count, plural, one {# pair} other {# pairs}} of stops to go',
    ru: 'Сравнение плана с другими, осталось пар остановок: {count, number}',
    es: 'Comparando el plan con otros: {count, plural, one {queda # par} other {quedan # pares}} de paradas',
  },
  'stability.dropping': {
    en: 'Trying the plan without each stop',
    ru: 'Проверка плана без каждой из остановок',
    es: 'Probando el plan sin cada parada',
  },
  'stability.ifDropped': { en: 'If it is dropped', ru: 'Если её убрать', es: 'Si se quita' },
  'stability.shares.order': {
    en: 'The order holds on {holds, number, percent} of the ground, and breaks on {breaks, number, percent}.',
    ru: 'Порядок сохраняется на {holds, number, percent} территории и нарушается на {breaks, number, percent}.',
    es: 'El orden se mantiene en el {holds, number, percent} del terreno y se rompe en el {breaks, number, percent}.',
  },
  'stability.shares.split': {
    en: 'The split between the teams holds on {holds, number, percent} of the ground, and breaks on {breaks, number, percent}.',
    ru: 'Распределение между группами сохраняется на {holds, number, percent} территории и нарушается на {breaks, number, percent}.',
    es: 'El reparto entre equipos se mantiene en el {holds, number, percent} del terreno y se rompe en el {breaks, number, percent}.',
  },
  'stability.unknownShare': {
    en: 'On {unknown, number, percent} it is not known: nothing better was found, and nothing is proven.',
    ru: 'На {unknown, number, percent} ответ неизвестен: лучшего не найдено, но ничего не доказано.',
    es: 'En el {unknown, number, percent} no se sabe: no se encontró nada mejor y nada está demostrado.',
  },
  'stability.soFar': {
    en: 'This rough map shows what is proven so far. The grey ground is still being worked out.',
    ru: 'На этой черновой карте показано то, что уже доказано. Серые участки ещё рассчитываются.',
    es: 'Este mapa provisional muestra lo demostrado hasta ahora. El terreno gris aún se está calculando.',
  },
  'stability.nowhere': {
    en: 'No plan can make this stop anywhere near the round: it lacks the time or the cameras.',
    ru: 'Ни один план не может сделать эту остановку вблизи обхода: не хватает времени или камер.',
    es: 'Ningún plan puede hacer esta parada cerca de la ronda: faltan tiempo o cámaras.',
  },
  'stability.byBusiest': {
    en: 'Here the best plan is one that cannot be bettered for the busiest team. Try a spot to weigh the other teams’ travel too.',
    ru: 'Здесь лучший план — тот, который нельзя улучшить для самой загруженной группы. Чтобы учесть и путь остальных, проверьте конкретное место.',
    es: 'Aquí el mejor plan es el que no puede mejorarse para el equipo más cargado. Pruebe un punto para tener en cuenta también el recorrido de los demás.',
  },
  'stability.exact': {
    en: 'Every cell is proven.',
    ru: 'Ответ доказан для каждой ячейки.',
    es: 'Todas las celdas están demostradas.',
  },
  'stability.inexact': {
    en: 'The extra minutes may be more than shown.',
    ru: 'Лишних минут может быть больше, чем показано.',
    es: 'Los minutos de más pueden ser más de los indicados.',
  },
  'stability.cropped': {
    en: 'Only the ground near the round is mapped.',
    ru: 'Показана только местность вблизи обхода.',
    es: 'Solo se representa el terreno cercano a la ronda.',
  },
  'stability.sampled': {
    en: 'It is sampled every {distance}.',
    ru: 'Шаг расчёта — {distance}.',
    es: 'Se muestrea cada {distance}.',
  },
  'stability.coarse': {
    en: 'This map is coarse: each cell is {distance} wide, and is answered for its centre. Try the exact spot before you decide.',
    ru: 'Карта грубая: ширина ячейки — {distance}, ответ дан для её центра. Перед решением проверьте точное место.',
    es: 'Este mapa es poco detallado: cada celda mide {distance} y la respuesta vale para su centro. Pruebe el punto exacto antes de decidir.',
  },
  'stability.leg': { en: '{from} – {to}', ru: '{from} – {to}', es: '{from} – {to}' },
  'stability.breaks': { en: 'The order breaks', ru: 'Порядок нарушается', es: 'El orden se rompe' },
  'stability.unknown': { en: 'Not known', ru: 'Неизвестно', es: 'No se sabe' },
  'stability.noExtra': {
    en: 'None: the patch is the best',
    ru: 'Нет: исправленный план — лучший',
    es: 'Ninguno: el ajuste es lo mejor',
  },
  'stability.upTo': {
    en: 'Up to {minutes} min',
    ru: 'До {minutes} мин',
    es: 'Hasta {minutes} min',
  },
  'stability.over': {
    en: 'Over {minutes} min',
    ru: 'Более {minutes} мин',
    es: 'Más de {minutes} min',
  },
  'stability.noPatch': {
    en: 'Needs a new plan',
    ru: 'Нужен новый план',
    es: 'Hace falta un plan nuevo',
  },
};
