export const refusalMessages = {
  'round.noBase': {
    en: 'The round has no base. Choose the site where teams start and end.',
    ru: 'У обхода нет базы. Выберите точку, где группы начинают и заканчивают путь.',
    es: 'La ronda no tiene base. Elija el sitio donde empiezan y acaban los equipos.',
  },
  'round.siteGone': {
    en: 'A site of this plan has been deleted. Plan the round again.',
    ru: 'Одна из точек этого плана удалена. Спланируйте обход заново.',
    es: 'Se ha eliminado un sitio de este plan. Vuelva a planificar la ronda.',
  },
  'round.badBase': {
    en: 'The base cannot be walked from. {trouble}',
    ru: 'С базы нельзя выйти. {trouble}',
    es: 'No se puede salir a pie de la base. {trouble}',
  },
  'round.noRoad': {
    en: 'A team has a vehicle, but no road passes the base "{base}". Add the roads to the area, or plan on foot.',
    ru: 'У группы есть машина, но у базы «{base}» нет дороги. Добавьте дороги или планируйте пешком.',
    es: 'Un equipo tiene vehículo, pero ninguna carretera pasa por la base «{base}». Añada las carreteras al área o planifique a pie.',
  },
  'round.noHazard': {
    en: 'Planning for the least exposure needs a hazard layer. Add one to the area, or plan by time.',
    ru: 'Чтобы планировать по наименьшей дозе, нужен слой опасности. Добавьте его или планируйте по времени.',
    es: 'Planificar por la menor exposición requiere una capa de peligro. Añádala al área o planifique por tiempo.',
  },
  'round.tooManyStops': {
    en: 'A round holds {limit, number} stops at most, and this one would have {count, number}. Split it into several rounds.',
    ru: 'В обходе может быть не больше {limit, number} остановок, а здесь их {count, number}. Разделите его на несколько обходов.',
    es: 'Una ronda admite {limit, number} paradas como máximo y esta tendría {count, number}. Divídala en varias rondas.',
  },
  'round.datesNeedStart': {
    en: '"{site}" is due on certain dates, but the round has no start date. Give one (--start on the command line).',
    ru: 'У точки «{site}» заданы сроки, а у обхода нет даты начала. Укажите её (--start в командной строке).',
    es: '«{site}» tiene fechas, pero la ronda no tiene fecha de inicio. Indíquela (--start en la línea de órdenes).',
  },
  'round.datesCrossed': {
    en: 'The last date for "{site}" is before its first. Correct one of them.',
    ru: 'У точки «{site}» последний срок раньше первого. Исправьте один из них.',
    es: 'La última fecha de «{site}» es anterior a la primera. Corrija una de ellas.',
  },
  'round.cycle': {
    en: 'The "after" rules of {sites} form a cycle, so none of these sites can come first. Remove one of the rules.',
    ru: 'Правила «после» для точек {sites} образуют цикл: ни одна не может быть первой. Уберите одно из правил.',
    es: 'Las reglas «después de» de {sites} forman un ciclo y ninguno de estos sitios puede ir primero. Quite una de las reglas.',
  },
  'trip.tooFewCameras': {
    en: 'Too few cameras: the round places {needed, number} more than it can take from other sites, and the base has {spares, plural, one {# spare} other {# spares}}. Add spares, collect more cameras or place fewer.',
    ru: 'Не хватает камер: поставить нужно на {needed, number} больше, чем можно взять с других точек, а запасных на базе {spares, number}. Добавьте запасные камеры, снимите больше или поставьте меньше.',
    es: 'Faltan cámaras: la ronda coloca {needed, number} más de las que puede tomar de otros sitios y la base tiene {spares, number} de reserva. Añada cámaras de reserva, retire más o coloque menos.',
  },
  'trip.tooManyOut': {
    en: 'One trip would have to leave with {needed, plural, one {# camera} other {# cameras}}, and only {room, number} can be carried. Raise the carry, or give the hours of a day (--day-hours) so that teams may come back for more.',
    ru: 'За один выход нужно вынести камер: {needed, number}, а унести можно {room, number}. Увеличьте число камер в рюкзаке или задайте длину дня (--day-hours), чтобы можно было вернуться за ними.',
    es: 'Una sola salida tendría que partir con {needed, number} cámaras y solo se pueden llevar {room, number}. Aumente la carga o indique las horas por día (--day-hours) para poder volver a por más.',
  },
  'trip.tooManyBack': {
    en: 'One trip would have to come back with {needed, plural, one {# camera} other {# cameras}}, and only {room, number} can be carried. Raise the carry, or give the hours of a day (--day-hours) so that teams may drop some at the base.',
    ru: 'За один выход нужно принести камер: {needed, number}, а унести можно {room, number}. Увеличьте число камер в рюкзаке или задайте длину дня (--day-hours), чтобы можно было занести их на базу.',
    es: 'Una sola salida tendría que volver con {needed, number} cámaras y solo se pueden llevar {room, number}. Aumente la carga o indique las horas por día (--day-hours) para poder dejarlas en la base.',
  },
  'trip.noOrder': {
    en: 'No single trip exists that keeps to the cameras in the pack, the "after" rules and the longest leg together. Ease one of them, or give the hours of a day (--day-hours) so that the team may call at the base.',
    ru: 'Нет такого маршрута за один выход, чтобы сошлись камеры в рюкзаке, правила «после» и самый длинный переход. Ослабьте одно из условий или задайте длину дня (--day-hours), чтобы можно было заходить на базу.',
    es: 'No existe una sola salida que respete a la vez las cámaras de la mochila, las reglas «después de» y el tramo máximo. Relaje una de ellas o indique las horas por día (--day-hours) para poder pasar por la base.',
  },
  'trip.notFound': {
    en: 'No valid trip was found in time, though one may exist. Search for longer (--time-limit), or ease the rules.',
    ru: 'За отведённое время маршрут не найден, хотя он может существовать. Ищите дольше (--time-limit) или ослабьте условия.',
    es: 'No se encontró a tiempo una ruta válida, aunque puede existir. Busque más tiempo (--time-limit) o relaje las reglas.',
  },
  'trip.endsInDark': {
    en: 'This trip ends after sunset. Give the hours of a day to spread it over several days.',
    ru: 'Этот выход заканчивается после заката. Задайте длину дня, чтобы разбить его на несколько дней.',
    es: 'Esta salida acaba después de la puesta de sol. Indique las horas por día para repartirla en varios días.',
  },
  'round.noDaylight': {
    en: 'There is no daylight to work in on {dates}. Choose another start date, or plan without one to ignore the sun.',
    ru: 'В эти дни нет светлого времени для работы: {dates}. Выберите другую дату начала или планируйте без даты, чтобы не учитывать солнце.',
    es: 'No hay luz para trabajar en estas fechas: {dates}. Elija otra fecha de inicio, o planifique sin fecha para no tener en cuenta el sol.',
  },
  'trip.ignoresDays': {
    en: '--days has no effect without --day-hours: the round is planned as one trip.',
    ru: 'Без --day-hours параметр --days не действует: обход планируется как один выход.',
    es: '--days no tiene efecto sin --day-hours: la ronda se planifica como una sola salida.',
  },
  'plan.noSuchDay': {
    en: 'The plan has no day {day} for team {team}.',
    ru: 'В плане нет дня {day} для группы {team}.',
    es: 'El plan no tiene el día {day} para el equipo {team}.',
  },
  'roundFile.noBase': {
    en: '"{file}" has no row whose task is "base". Add one for the site where teams start and end.',
    ru: 'В файле «{file}» нет строки с задачей «база». Добавьте её для точки, где группы начинают и заканчивают путь.',
    es: '«{file}» no tiene ninguna fila con la tarea «base». Añada una para el sitio donde empiezan y acaban los equipos.',
  },
  'roundFile.twoBases': {
    en: '"{file}", row {row}: "{site}" is a second base, after "{other}" in row {otherRow}. Keep one.',
    ru: '«{file}», строка {row}: «{site}» — вторая база после «{other}» в строке {otherRow}. Оставьте одну.',
    es: '«{file}», fila {row}: «{site}» es una segunda base, tras «{other}» en la fila {otherRow}. Deje solo una.',
  },
  'roundFile.noSite': {
    en: '"{file}", row {row}: the task "{value}" has no site. Name one, or delete the row.',
    ru: '«{file}», строка {row}: у задачи «{value}» нет точки. Укажите её или удалите строку.',
    es: '«{file}», fila {row}: la tarea «{value}» no tiene sitio. Indique uno o borre la fila.',
  },
  'roundFile.badTask': {
    en: '"{file}", row {row}: "{value}" at "{site}" is not a task. Write base, collect, place, check or replace.',
    ru: '«{file}», строка {row}: «{value}» для точки «{site}» — не задача. Напишите: база, снять, поставить, проверить или заменить.',
    es: '«{file}», fila {row}: «{value}» en «{site}» no es una tarea. Escriba base, retirar, colocar, revisar o sustituir.',
  },
  'roundFile.noTask': {
    en: '"{file}", row {row}: "{site}" has no task. Write base, collect, place, check or replace, or delete the row.',
    ru: '«{file}», строка {row}: у точки «{site}» нет задачи. Напишите: база, снять, поставить, проверить или заменить — либо удалите строку.',
    es: '«{file}», fila {row}: «{site}» no tiene tarea. Escriba base, retirar, colocar, revisar o sustituir, o borre la fila.',
  },
  'roundFile.twice': {
    en: '"{file}", row {row}: "{site}" already has a task in row {otherRow}. Keep one row: for two cameras add a column "cameras", and to swap a camera write "replace".',
    ru: '«{file}», строка {row}: у точки «{site}» уже есть задача в строке {otherRow}. Оставьте одну строку: для двух камер добавьте столбец «камеры», а для замены камеры напишите «заменить».',
    es: '«{file}», fila {row}: «{site}» ya tiene una tarea en la fila {otherRow}. Deje una fila: para dos cámaras añada la columna «cámaras» y para cambiar una cámara escriba «sustituir».',
  },
  'roundFile.retired': {
    en: '"{file}", row {row}: "{site}" is retired. Bring it back on the Sites screen, or delete the row.',
    ru: '«{file}», строка {row}: точка «{site}» выведена из работы. Верните её на экране «Точки» или удалите строку.',
    es: '«{file}», fila {row}: «{site}» está dado de baja. Recupérelo en la pantalla Sitios o borre la fila.',
  },
  'roundFile.badCameras': {
    en: '"{file}", row {row}: "{value}" at "{site}" is not a number of cameras. Write a whole number from 1 to {most}.',
    ru: '«{file}», строка {row}: «{value}» для точки «{site}» — не число камер. Напишите целое число от 1 до {most}.',
    es: '«{file}», fila {row}: «{value}» en «{site}» no es un número de cámaras. Escriba un entero de 1 a {most}.',
  },
  'roundFile.badPriority': {
    en: '"{file}", row {row}: "{value}" at "{site}" is not a priority. Write high (1), normal (2) or low (3).',
    ru: '«{file}», строка {row}: «{value}» для точки «{site}» — не приоритет. Напишите: высокий (1), обычный (2) или низкий (3).',
    es: '«{file}», fila {row}: «{value}» en «{site}» no es una prioridad. Escriba alta (1), normal (2) o baja (3).',
  },
  'roundFile.badDate': {
    en: '"{file}", row {row}: "{value}" at "{site}" is not a date. Write it as 2026-05-04.',
    ru: '«{file}», строка {row}: «{value}» для точки «{site}» — не дата. Напишите так: 2026-05-04.',
    es: '«{file}», fila {row}: «{value}» en «{site}» no es una fecha. Escríbala como 2026-05-04.',
  },
  'roundFile.badGroup': {
    en: '"{file}", row {row}: the name of the alternatives at "{site}" is over {most} characters long. Shorten it.',
    ru: '«{file}», строка {row}: название вариантов для точки «{site}» длиннее {most} знаков. Сократите его.',
    es: '«{file}», fila {row}: el nombre de las alternativas de «{site}» pasa de {most} caracteres. Acórtelo.',
  },
  'roundFile.afterAbsent': {
    en: '"{file}", row {row}: "{site}" comes after "{value}", which has no task in this round. Add that task, or clear the cell.',
    ru: '«{file}», строка {row}: «{site}» идёт после «{value}», но у той нет задачи в этом обходе. Добавьте задачу или очистите ячейку.',
    es: '«{file}», fila {row}: «{site}» va después de «{value}», que no tiene tarea en esta ronda. Añada esa tarea o vacíe la celda.',
  },
  'roundFile.baseAfter': {
    en: '"{file}", row {row}: the base "{site}" cannot come after "{value}", since the round starts there. Clear the cell.',
    ru: '«{file}», строка {row}: база «{site}» не может идти после «{value}»: с неё обход начинается. Очистите ячейку.',
    es: '«{file}», fila {row}: la base «{site}» no puede ir después de «{value}», pues la ronda empieza allí. Vacíe la celda.',
  },
  'roundFile.at': {
    en: '"{file}", row {row}: {fault}',
    ru: '«{file}», строка {row}: {fault}',
    es: '«{file}», fila {row}: {fault}',
  },
  'roundFile.skippedLeftOut': {
    en: 'Skipped earlier, and not in this round: {sites}. Add --with-skipped to plan them too.',
    ru: 'Пропущены раньше и не вошли в этот обход: {sites}. Добавьте --with-skipped, чтобы учесть их.',
    es: 'Omitidos antes y fuera de esta ronda: {sites}. Añada --with-skipped para incluirlos.',
  },
  'roundFile.tooManyStops': {
    en: '"{file}" has {count, number} stops, and a round holds {limit, number} at most. Split it into several rounds.',
    ru: 'В файле «{file}» остановок: {count, number}, а в обходе их может быть не больше {limit, number}. Разделите его на несколько обходов.',
    es: '«{file}» tiene {count, number} paradas y una ronda admite {limit, number} como máximo. Divídala en varias rondas.',
  },
};
