export const learningMessages = {
  'track.reading': { en: 'Reading tracks…', ru: 'Чтение треков…', es: 'Leyendo los tracks…' },
  'track.noTrack': {
    en: '{file} holds no track.',
    ru: 'В файле {file} нет трека.',
    es: '{file} no contiene ningún track.',
  },
  'track.noTimes': {
    en: '{file} has no times. Export the track as it was recorded, not as a line or a route.',
    ru: 'В файле {file} нет времени. Выгрузите трек в том виде, как он записан, а не как линию или маршрут.',
    es: '{file} no tiene horas. Exporte el track tal como se grabó, no como línea o ruta.',
  },
  'track.noPositions': {
    en: '{file} has no columns of positions. Its columns are {headers}.',
    ru: 'В файле {file} нет столбцов с координатами. Его столбцы: {headers}.',
    es: '{file} no tiene columnas de posición. Sus columnas son {headers}.',
  },
  'track.someUntimed': {
    en: '{file}: {count, plural, one {# line has no times, and is} other {# lines have no times, and are}} left out.',
    ru: '{file}: линии без времени пропущены ({count}).',
    es: '{file}: se {count, plural, one {omite # línea} other {omiten # líneas}} sin horas.',
  },
  'track.tooShort': {
    en: '{file} covers less than three minutes.',
    ru: 'Файл {file} охватывает меньше трёх минут.',
    es: '{file} abarca menos de tres minutos.',
  },
  'track.outside': {
    en: 'Left out: {file} lies outside the area.',
    ru: 'Пропущено: {file} лежит за пределами территории.',
    es: 'Omitido: {file} queda fuera del área.',
  },
  'track.repeated': {
    en: '{file} is a walk that the project has already, and counts once.',
    ru: '{file}: этот выход уже есть в проекте и учитывается один раз.',
    es: '{file} es un recorrido que el proyecto ya tiene, y cuenta una vez.',
  },
  'track.leftOut': { en: 'Left out: {reason}', ru: 'Пропущено: {reason}', es: 'Omitido: {reason}' },
  'track.dayOf': { en: '{file} ({date})', ru: '{file} ({date})', es: '{file} ({date})' },
  'track.tooMany': {
    en: 'A project holds at most {limit, number} days of tracks. Remove old ones, or add fewer.',
    ru: 'В проекте может быть не больше {limit, number} дней треков. Удалите старые или добавьте меньше.',
    es: 'Un proyecto admite como máximo {limit, number} días de tracks. Quite los antiguos o añada menos.',
  },
  'learn.fitting': { en: 'Fitting the model…', ru: 'Подбор модели…', es: 'Ajustando el modelo…' },
  'learn.checking': {
    en: 'Checking it on days that it has not seen…',
    ru: 'Проверка на днях, которых модель не видела…',
    es: 'Comprobándolo con días que no ha visto…',
  },
  'learn.nothing': {
    en: 'There is nothing to learn from yet. Add GPS tracks, or record visits with their times.',
    ru: 'Пока не на чем учиться. Добавьте GPS-треки или запишите посещения со временем.',
    es: 'Aún no hay de qué aprender. Añada tracks de GPS o registre las visitas con sus horas.',
  },
  'learn.noTracks': {
    en: 'None of these files has a track that can be used, so nothing was learned.',
    ru: 'Ни в одном из файлов нет пригодного трека, поэтому ничего не изменено.',
    es: 'Ninguno de estos archivos tiene un track utilizable, así que no se aprendió nada.',
  },
  'learn.noWalking': {
    en: 'The tracks have no walk of {distance} or more on the terrain, so nothing was learned.',
    ru: 'В треках нет пешего отрезка от {distance} в пределах рельефа, поэтому ничего не изменено.',
    es: 'Los tracks no tienen ningún tramo a pie de {distance} o más sobre el terreno, así que no se aprendió nada.',
  },
  'learn.fittedOn': {
    en: 'Fitted on {legs, plural, one {# leg} other {# legs}} of {days, plural, one {# day} other {# days}}{sheetLegs, plural, =0 {} other {, # of them timed on sheets}}.',
    ru: 'Отрезков: {legs}, дней: {days}{sheetLegs, plural, =0 {} other {; по маршрутным листам: #}}.',
    es: 'Ajustado con {legs, plural, one {# tramo} other {# tramos}} de {days, plural, one {# día} other {# días}}{sheetLegs, plural, =0 {} other {, # de ellos con horas de las hojas}}.',
  },
  'learn.noBetter': {
    en: 'The learned model is no better: on {days} days that it was not fitted on, it is typically {legAfter, number, percent} wrong on a leg and {dayAfter, number, percent} on a day, and the published one {legBefore, number, percent} and {dayBefore, number, percent}.',
    ru: 'Обученная модель не лучше: на днях, не вошедших в подбор ({days}), она обычно ошибается на {legAfter, number, percent} за отрезок и на {dayAfter, number, percent} за день, а стандартная — на {legBefore, number, percent} и {dayBefore, number, percent}.',
    es: 'El modelo aprendido no es mejor: en {days} días con los que no se ajustó, suele errar un {legAfter, number, percent} por tramo y un {dayAfter, number, percent} por día, y el publicado un {legBefore, number, percent} y un {dayBefore, number, percent}.',
  },
  'learn.unchecked': {
    en: 'One day leaves no other to check the model on, so whether it is better is not known, and its ranges stay wide.',
    ru: 'По одному дню модель не на чем проверить, поэтому неизвестно, лучше ли она, и диапазоны остаются широкими.',
    es: 'Con un solo día no queda otro con el que comprobar el modelo, así que no se sabe si es mejor y sus rangos siguen siendo amplios.',
  },
  'learn.undated': {
    en: 'The date is wrong in {files}. The times between its points still count.',
    ru: 'Неверная дата: {files}. Время между точками всё равно учитывается.',
    es: 'La fecha es errónea en {files}. Los tiempos entre sus puntos cuentan igualmente.',
  },
  'learn.unrouted': {
    en: '{count, plural, one {# leg goes} other {# legs go}} where the map has no such way, as over a ford, and {count, plural, one {is} other {are}} left out of the check. Adding the walked ground as trails opens those ways.',
    ru: 'Отрезки, для которых на карте нет такого пути (например, брода), не вошли в проверку: {count}. Если добавить пройденное как тропы, эти пути откроются.',
    es: '{count, plural, one {# tramo va} other {# tramos van}} por donde el mapa no tiene paso, como un vado, y no {count, plural, one {entra} other {entran}} en la comprobación. Añadir lo recorrido como senderos abre esos pasos.',
  },
  'learn.saved': {
    en: 'The model is saved, and new plans use it. Saved plans keep their times. --go-back undoes this.',
    ru: 'Модель сохранена, новые планы используют её. У сохранённых планов время не меняется. Вернуться: --go-back.',
    es: 'El modelo está guardado y los planes nuevos lo usan. Los guardados conservan sus tiempos. --go-back lo deshace.',
  },
  'learn.notSaved': {
    en: 'Nothing was saved.',
    ru: 'Ничего не сохранено.',
    es: 'No se guardó nada.',
  },
  'learn.otherModel': {
    en: 'The walking model was changed after this one was fitted. Learn again.',
    ru: 'После подбора была выбрана другая модель ходьбы. Повторите обучение.',
    es: 'El modelo de marcha se cambió después de ajustar este. Aprenda de nuevo.',
  },
  'learn.noModel': {
    en: 'The project uses the published model already.',
    ru: 'Проект уже использует стандартную модель.',
    es: 'El proyecto ya usa el modelo publicado.',
  },
  'learn.backWithTracks': {
    en: '--go-back takes no tracks.',
    ru: 'С --go-back треки не указывают.',
    es: '--go-back no admite tracks.',
  },
  'learn.backToPublished': {
    en: 'The project uses the published model again. Its tracks are kept.',
    ru: 'Проект снова использует стандартную модель. Треки сохранены.',
    es: 'El proyecto vuelve a usar el modelo publicado. Sus tracks se conservan.',
  },
  'learn.backToEarlier': {
    en: 'The project uses the earlier model again, which was fitted on {days, plural, one {# day} other {# days}}.',
    ru: 'Проект снова использует прежнюю модель (дней в подборе: {days}).',
    es: 'El proyecto vuelve a usar el modelo anterior, ajustado con {days, plural, one {# día} other {# días}}.',
  },
  'learn.share': {
    en: '{value, number, percent}',
    ru: '{value, number, percent}',
    es: '{value, number, percent}',
  },
  'learn.fact.kilometre': { en: '{way}, 1 km', ru: '{way}, 1 км', es: '{way}, 1 km' },
  'learn.fact.level': { en: 'Level path', ru: 'Тропа по ровному', es: 'Sendero llano' },
  'learn.fact.up': {
    en: 'Path that climbs 1 in 4',
    ru: 'Тропа с подъёмом 25 %',
    es: 'Sendero que sube un 25 %',
  },
  'learn.fact.down': {
    en: 'Path that drops 1 in 4',
    ru: 'Тропа со спуском 25 %',
    es: 'Sendero que baja un 25 %',
  },
  'learn.fact.offLevel': {
    en: 'Level, off paths',
    ru: 'Без тропы по ровному',
    es: 'Llano, sin sendero',
  },
  'learn.fact.offUp': {
    en: 'Climbing 1 in 4, off paths',
    ru: 'Без тропы, подъём 25 %',
    es: 'Subida del 25 %, sin sendero',
  },
  'learn.fact.retraced': {
    en: 'Time along an earlier track, against new ground',
    ru: 'Время по старому следу от времени по целине',
    es: 'Tiempo por un track anterior, frente a terreno nuevo',
  },
  'learn.fact.load': {
    en: 'More time for each camera carried',
    ru: 'Прибавка времени на каждую камеру в рюкзаке',
    es: 'Tiempo de más por cada cámara cargada',
  },
  'learn.fact.team': {
    en: 'Pace of {team} ({days, plural, one {# day} other {# days}})',
    ru: 'Темп: {team} (дней: {days})',
    es: 'Ritmo de {team} ({days, plural, one {# día} other {# días}})',
  },
  'learn.fact.task': {
    en: '{task} ({visits, plural, one {# visit} other {# visits}})',
    ru: '{task} (посещений: {visits})',
    es: '{task} ({visits, plural, one {# visita} other {# visitas}})',
  },
  'track.badRow': {
    en: '{file}, row {row}: {reason}',
    ru: '{file}, строка {row}: {reason}',
    es: '{file}, fila {row}: {reason}',
  },
  'times.noWay': {
    en: 'No way is found for {legs}: an end is off the terrain, or cut off.',
    ru: 'Не найден путь: {legs}. Конец отрезка вне рельефа или отрезан.',
    es: 'No hay camino para {legs}: un extremo queda fuera del terreno o aislado.',
  },
  'learn.fact.inferred': {
    en: '{way}, 1 km (inferred: hardly walked)',
    ru: '{way}, 1 км (оценка: треков почти нет)',
    es: '{way}, 1 km (deducido: apenas recorrido)',
  },
  'track.badRows': {
    en: '{file}: {count, plural, one {# row is} other {# rows are}} left out. Row {row}: {reason}',
    ru: '{file}: пропущено строк: {count}. Строка {row}: {reason}',
    es: '{file}: se {count, plural, one {omite # fila} other {omiten # filas}}. Fila {row}: {reason}',
  },
  'learn.groundChanged': {
    en: 'The trails or the land cover have changed much since the times were learned, so they may be far off. Learn again: the tracks are kept.',
    ru: 'После обучения тропы или покров сильно изменились, поэтому время может быть далеко от истины. Повторите обучение: треки сохранены.',
    es: 'Los senderos o la cobertura han cambiado mucho desde que se aprendieron los tiempos, que pueden estar muy errados. Aprenda de nuevo: los tracks se conservan.',
  },
  'learn.halts': {
    en: 'Away from their sites, teams also halt for about {minutes} min a day, and the round allows a rest of {restMinutes} min. No walking time includes such halts, so set a longer rest.',
    ru: 'Вне точек группы ещё стоят около {minutes} мин в день, а в обходе на отдых отведено {restMinutes} мин. Во время ходьбы такие привалы не входят, поэтому задайте отдых подольше.',
    es: 'Fuera de los sitios, los equipos paran además unos {minutes} min al día, y la ronda prevé un descanso de {restMinutes} min. Ningún tiempo de marcha incluye esas paradas, así que fije un descanso más largo.',
  },
  'learn.better': {
    en: 'On {days} days that it was not fitted on, the learned model is typically out by {legAfter, number, percent} on a leg and {dayAfter, number, percent} on a day. The published one is out by {legBefore, number, percent} and {dayBefore, number, percent}, mostly too {side, select, quick {quick} other {slow}}.',
    ru: 'На днях, не вошедших в подбор ({days}), обученная модель обычно ошибается на {legAfter, number, percent} за отрезок и на {dayAfter, number, percent} за день. Стандартная ошибается на {legBefore, number, percent} и {dayBefore, number, percent} и чаще {side, select, quick {занижает} other {завышает}} время.',
    es: 'En {days} días con los que no se ajustó, el modelo aprendido suele errar un {legAfter, number, percent} por tramo y un {dayAfter, number, percent} por día. El publicado yerra un {legBefore, number, percent} y un {dayBefore, number, percent}, casi siempre por {side, select, quick {defecto} other {exceso}}.',
  },
  'learn.fact.height': {
    en: 'More time high up than low down',
    ru: 'Прибавка времени наверху по сравнению с низом',
    es: 'Tiempo de más en lo alto que en lo bajo',
  },
  'learn.fact.absentTeam': {
    en: 'Pace of {team} (not applied: Week has no such team)',
    ru: 'Темп: {team} (не применён: на экране «Неделя» нет такой группы)',
    es: 'Ritmo de {team} (no se aplica: en Semana no hay tal equipo)',
  },
  'learn.file': { en: '{file}', ru: '{file}', es: '{file}' },
  'learn.sheetOf': {
    en: 'the sheet of {team} for {date}',
    ru: 'лист за {date} ({team})',
    es: 'la hoja de {team} del {date}',
  },
  'learn.unlikelySheets': {
    en: 'Times that nobody could have walked are left out. They are on {sheets}.',
    ru: 'Пропущено время, за которое пройти невозможно: {sheets}.',
    es: 'Se omiten las horas imposibles a pie, que están en {sheets}.',
  },
  'learn.oddDays': {
    en: 'Much quicker or slower than the other days: {days}. If that was no ordinary day on foot, remove it and learn again.',
    ru: 'Намного быстрее или медленнее остальных дней: {days}. Если это не обычный пеший день, удалите его и повторите обучение.',
    es: 'Mucho más rápido o lento que los demás días: {days}. Si no fue un día normal a pie, quítelo y aprenda de nuevo.',
  },
  'track.noDate': {
    en: '{file} has times of day under "{header}", but no column of dates that can be read.',
    ru: 'В файле {file} есть время в столбце «{header}», но нет читаемого столбца с датой.',
    es: '{file} tiene horas en «{header}», pero ninguna columna de fechas legible.',
  },
};
