export const seasonPlanningMessages = {
  'season.searching': {
    en: 'Arranging the season…',
    ru: 'Составляется расписание сезона…',
    es: 'Organizando la temporada…',
  },
  'season.comparing': {
    en: 'Trying other numbers of cameras…',
    ru: 'Проверяется другое число камер…',
    es: 'Probando con otro número de cámaras…',
  },
  'season.taskCount': {
    en: '{task} {count, number}',
    ru: '{task}: {count, number}',
    es: '{task} {count, number}',
  },
  'season.headline': {
    en: 'The last round is on {end}, after {weeks, plural, one {# week} other {# weeks}}: {rounds, plural, one {# round} other {# rounds}} and {travel} of travel.',
    ru: 'Последний обход {end}, через {weeks, plural, one {# неделю} few {# недели} many {# недель} other {# недели}}: {rounds, plural, one {# обход} few {# обхода} many {# обходов} other {# обхода}}, в пути {travel}.',
    es: 'La última ronda es el {end}, tras {weeks, plural, one {# semana} other {# semanas}}: {rounds, plural, one {# ronda} other {# rondas}} y {travel} de camino.',
  },
  'season.nothingToDo': {
    en: 'Nothing is left to do in this season.',
    ru: 'В этом сезоне больше нечего делать.',
    es: 'No queda nada por hacer en esta temporada.',
  },
  'season.stationCaveat': {
    en: 'Spare cameras are taken between the stations from one round to the next. That travel is not counted.',
    ru: 'Между обходами запасные камеры перевозят со станции на станцию. Этот путь не учтён.',
    es: 'Las cámaras de reserva se llevan de una estación a otra entre rondas. Ese trayecto no se cuenta.',
  },
  'season.stationNeeds': {
    en: '{site} needs {count, plural, one {# spare camera} other {# spare cameras}} at the start.',
    ru: 'К началу на станции {site} нужно запасных камер: {count}.',
    es: '{site} necesita {count, plural, one {# cámara} other {# cámaras}} de reserva al empezar.',
  },
  'season.deviceCaveat': {
    en: 'The season moves cameras only. Add tasks for {devices} on the Week screen.',
    ru: 'Сезон переставляет только камеры. Задачи для устройств ({devices}) добавляйте на экране «Неделя».',
    es: 'La temporada solo mueve cámaras. Añada las tareas de {devices} en la pantalla Semana.',
  },
  'season.tooManyTeams': {
    en: 'The stations have more than {most} teams between them.',
    ru: 'На станциях вместе больше {most} групп.',
    es: 'Las estaciones suman más de {most} equipos.',
  },
  'season.tryingRemedies': {
    en: 'Trying ways to end in time…',
    ru: 'Проверяются способы успеть к сроку…',
    es: 'Probando maneras de terminar a tiempo…',
  },
  'season.roundOf': {
    en: 'Round {number} of {count}',
    ru: 'Обход {number} из {count}',
    es: 'Ronda {number} de {count}',
  },
  'season.outdatedNote': {
    en: 'Out of date: plan the season again',
    ru: 'Устарело: рассчитайте сезон заново',
    es: 'Desactualizado: vuelva a planificar la temporada',
  },
  'season.lateChecks': {
    en: 'Batteries fall due before the next visit to {sites}. Those cameras may stop.',
    ru: 'Срок проверки батарей наступит раньше следующего посещения: {sites}. Эти камеры могут остановиться.',
    es: 'Las baterías vencen antes de la próxima visita a {sites}. Esas cámaras pueden pararse.',
  },
  'season.since': {
    en: 'The nights recorded since {since} count towards this season. To survey those sites again, discard the schedule and plan anew.',
    ru: 'Ночи, записанные с {since}, засчитаны в этот сезон. Чтобы обследовать эти точки снова, удалите расписание и рассчитайте сезон заново.',
    es: 'Las noches registradas desde el {since} cuentan para esta temporada. Para repetir esos sitios, descarte el calendario y planifique de nuevo.',
  },
  'season.again': {
    en: '{count, plural, one {# site has had its nights} other {# sites have had their nights}} in the half year before the first round, and will be surveyed again. To count those nights, give the date on which that work began as the first round.',
    ru: 'Точек, набравших свои ночи за полгода до первого обхода: {count}. Они будут обследованы снова. Чтобы засчитать те ночи, укажите первым обходом дату начала той работы.',
    es: '{count, plural, one {# sitio completó sus noches} other {# sitios completaron sus noches}} en el medio año anterior a la primera ronda, y se muestrearán de nuevo. Para contar esas noches, indique como primera ronda la fecha en que empezó ese trabajo.',
  },
  'season.spreadCost': {
    en: 'Spreading each period over the area costs {extra} more travel ({percent}%).',
    ru: 'Распределение каждого периода по территории добавляет в пути {extra} ({percent}%).',
    es: 'Repartir cada periodo por el área añade {extra} de camino ({percent} %).',
  },
  'season.late': {
    en: 'The season cannot end by {until}: its last day of work is {end}. Any one of these would do it: {remedies}.',
    ru: 'Сезон не закончится к {until}: последний рабочий день — {end}. Достаточно одного из следующего: {remedies}.',
    es: 'La temporada no puede terminar el {until}: su último día de trabajo es el {end}. Bastaría con una de estas cosas: {remedies}.',
  },
  'season.more.cameras': {
    en: '{count, plural, one {# more camera} other {# more cameras}}',
    ru: 'ещё {count, plural, one {# камера} few {# камеры} many {# камер} other {# камеры}}',
    es: '{count, plural, one {# cámara más} other {# cámaras más}}',
  },
  'season.more.days': {
    en: '{count, plural, one {# more day} other {# more days}} in each round',
    ru: 'ещё {count, plural, one {# день} few {# дня} many {# дней} other {# дня}} в каждом обходе',
    es: '{count, plural, one {# día más} other {# días más}} en cada ronda',
  },
  'season.more.carry': {
    en: 'carrying {count, plural, one {# more camera} other {# more cameras}}',
    ru: 'нести на {count, plural, one {# камеру} few {# камеры} many {# камер} other {# камеры}} больше',
    es: 'llevar {count, plural, one {# cámara más} other {# cámaras más}}',
  },
  'season.more.weeks': {
    en: '{count, plural, one {# more week} other {# more weeks}}',
    ru: 'ещё {count, plural, one {# неделя} few {# недели} many {# недель} other {# недели}}',
    es: '{count, plural, one {# semana más} other {# semanas más}}',
  },
  'season.unserved.noWay': {
    en: 'Left out, as there is no way from the base: {sites}. Move them, or add a trail or a crossing.',
    ru: 'Не включены, так как от базы нет пути: {sites}. Перенесите их или добавьте тропу либо переправу.',
    es: 'Quedan fuera porque no hay camino desde la base: {sites}. Muévalos o añada un sendero o un paso.',
  },
  'season.unserved.tooFar': {
    en: 'Left out, as no day or trek can reach them in time: {sites}. Lengthen the day, or allow a hut, tents or more nights away.',
    ru: 'Не включены, так как до них не дойти ни за день, ни с ночёвками: {sites}. Удлините день или разрешите избу, палатки или больше ночёвок.',
    es: 'Se omiten porque ninguna jornada ni travesía llega a tiempo: {sites}. Alargue el día o permita un refugio, tiendas o más noches fuera.',
  },
  'season.unserved.closed': {
    en: 'Left out, as their closed dates leave no time for a stay and its battery checks: {sites}.',
    ru: 'Не включены, так как закрытые даты не оставляют времени на установку и проверки: {sites}.',
    es: 'Quedan fuera porque sus fechas de cierre no dejan tiempo para un despliegue y sus revisiones: {sites}.',
  },
  'season.unserved.noCamera': {
    en: 'Left out, as no camera is free for them: {sites}. Add cameras.',
    ru: 'Не включены, так как нет свободной камеры: {sites}. Добавьте камер.',
    es: 'Quedan fuera porque no hay ninguna cámara libre: {sites}. Añada cámaras.',
  },
  'season.unserved.tooLong': {
    en: 'Left out, as they do not fit into 1,000 rounds: {sites}. Add cameras, or carry more.',
    ru: 'Не включены, так как не помещаются в 1000 обходов: {sites}. Добавьте камер или носите больше.',
    es: 'Quedan fuera porque no caben en 1000 rondas: {sites}. Añada cámaras o lleve más.',
  },
  'season.unfitted': {
    en: 'No plan was found that does every task on {dates}. Add a team or a day, or check batteries less often.',
    ru: 'Не найден план, в котором выполнены все задачи на {dates}. Добавьте группу или день либо проверяйте батареи реже.',
    es: 'No se encontró un plan con todas las tareas para {dates}. Añada un equipo o un día, o revise las baterías con menos frecuencia.',
  },
  'season.noSites': {
    en: 'The season has no sites besides the base. Import some, or lay them out.',
    ru: 'В сезоне нет точек, кроме базы. Импортируйте их или разместите.',
    es: 'La temporada no tiene más sitios que la base. Impórtelos o distribúyalos.',
  },
  'season.ignoresSpares': {
    en: '--spares has no effect on a season: count the spares in --cameras.',
    ru: 'На сезон параметр --spares не действует: включите запасные камеры в --cameras.',
    es: '--spares no tiene efecto en una temporada: incluya las de reserva en --cameras.',
  },
  'season.moreOut': {
    en: '--cameras is {cameras}, but by the records {out} are out already, so the schedule may use more. Record those that have come down, or raise --cameras.',
    ru: 'В --cameras указано {cameras}, но по записям уже стоит камер: {out}, поэтому график может использовать больше. Запишите снятые камеры или увеличьте --cameras.',
    es: '--cameras es {cameras}, pero según los registros ya hay {out} instaladas, así que el calendario puede usar más. Registre las retiradas o aumente --cameras.',
  },
  'season.tooFewCameras': {
    en: 'The season needs at least {needed, plural, one {# camera} other {# cameras}}{kept, plural, =0 {} other {, with # for the sites that always keep one}}, and has {cameras}.',
    ru: 'Для сезона нужно камер не меньше {needed}{kept, plural, =0 {} other {, из них # для постоянных точек}}, а есть {cameras}.',
    es: 'La temporada necesita al menos {needed, plural, one {# cámara} other {# cámaras}}{kept, plural, =0 {} other {, # de ellas para los sitios fijos}}, y tiene {cameras}.',
  },
  'season.roundsOverlap': {
    en: 'A round of {days} days does not fit into the {everyDays} from one round to the next. Shorten the round, or lengthen the interval.',
    ru: 'Обход длиной {days} дн. не помещается в промежуток между обходами ({everyDays} дн.). Сократите обход или увеличьте промежуток.',
    es: 'Una ronda de {days} días no cabe en los {everyDays} que hay entre rondas. Acorte la ronda o alargue el intervalo.',
  },
  'season.checksTooOften': {
    en: 'Batteries cannot be checked every {batteryDays} days when rounds are {everyDays} days apart. Change one of the two.',
    ru: 'Нельзя проверять батареи каждые {batteryDays} дн., если между обходами {everyDays} дн. Измените одно из двух.',
    es: 'No se pueden revisar las baterías cada {batteryDays} días si las rondas son cada {everyDays}. Cambie uno de los dos valores.',
  },
  'season.backwards': {
    en: 'The dates {from} to {to} run backwards. Put the earlier one first.',
    ru: 'Даты с {from} по {to} идут в обратном порядке. Сначала укажите более раннюю.',
    es: 'Las fechas de {from} a {to} están al revés. Ponga primero la anterior.',
  },
};
