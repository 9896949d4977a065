export const closureMessages = {
  'closed.on': { en: 'on {from}', ru: '{from}', es: 'el {from}' },
  'closed.between': {
    en: 'from {from} to {to}',
    ru: 'с {from} по {to}',
    es: 'del {from} al {to}',
  },
  'closed.reserve': {
    en: 'The whole reserve is closed {dates}.',
    ru: 'Вся территория закрыта {dates}.',
    es: 'Toda la reserva está cerrada {dates}.',
  },
  'closed.zone': {
    en: '{zone} is closed {dates}, to visits and to routes.',
    ru: 'Участок «{zone}» закрыт {dates} для посещения и прохода.',
    es: 'La zona {zone} está cerrada {dates}, para las visitas y para las rutas.',
  },
  'closed.sites': {
    en: 'Closed to visits {dates}: {sites}.',
    ru: 'Закрыто для посещения {dates}: {sites}.',
    es: 'Cerrado a las visitas {dates}: {sites}.',
  },
  'closed.zoneGone': {
    en: 'The Area screen no longer has a polygon named {zone}, so routes do not keep out of it.',
    ru: 'На экране «Территория» больше нет участка «{zone}», поэтому маршруты его не обходят.',
    es: 'La pantalla Área ya no tiene un polígono llamado {zone}, así que las rutas no lo evitan.',
  },
  'closed.noDate': {
    en: 'The round has no start date, so it cannot heed the season’s closed dates. Give it a first day.',
    ru: 'У обхода нет даты начала, поэтому закрытые даты сезона не учтены. Укажите первый день.',
    es: 'La ronda no tiene fecha de inicio, así que no puede respetar las fechas cerradas de la temporada. Indique el primer día.',
  },
  'closed.station': {
    en: '{site} lies in {zone}, which is closed until {until}, so no team can set off from there. Choose a later first day, or another base.',
    ru: 'Точка {site} находится на участке «{zone}», закрытом по {until}, поэтому выйти оттуда нельзя. Выберите более поздний первый день или другую базу.',
    es: '{site} está en {zone}, zona cerrada hasta el {until}, así que ningún equipo puede salir de allí. Elija un primer día posterior u otra base.',
  },
  'closed.teamInside': {
    en: '{team} is in {zone}, which is closed on this day, so no route is planned there. Call it out, and give the site or station from which it goes on.',
    ru: '{team} находится на участке «{zone}», закрытом в этот день, поэтому маршрут там не строится. Отзовите группу и укажите точку или станцию, откуда она продолжит.',
    es: '{team} está en {zone}, zona cerrada ese día, así que allí no se planifica ninguna ruta. Hágalo salir e indique el sitio o la estación desde donde continúa.',
  },
  'closed.inPlan': {
    en: 'This plan sends teams to {places} on dates that have been closed since it was made.',
    ru: 'План ведёт группы туда, где после его составления закрыли эти даты: {places}.',
    es: 'Este plan envía equipos a {places} en fechas que se cerraron después de hacerlo.',
  },
  'closed.day': { en: 'Closed', ru: 'Закрыто', es: 'Cerrado' },
  'closed.hint.reserve': {
    en: 'The whole reserve: nobody goes out, and no trek spans these dates.',
    ru: 'Вся территория: никто не выходит, и походы на эти даты не приходятся.',
    es: 'Toda la reserva: nadie sale, y ninguna travesía abarca estas fechas.',
  },
  'closed.hint.zone': {
    en: 'Routes to other sites keep out of {zone} too.',
    ru: 'Маршруты к другим точкам тоже обходят участок «{zone}».',
    es: 'Las rutas a otros sitios también evitan {zone}.',
  },
  'closed.hint.sites': {
    en: 'Only these sites: there is no area to avoid, so routes may pass them. To keep teams out, close a named polygon of the Area screen.',
    ru: 'Только эти точки: обходить нечего, поэтому маршруты могут идти мимо них. Чтобы запретить проход, закройте участок с названием с экрана «Территория».',
    es: 'Solo estos sitios: no hay zona que evitar, así que las rutas pueden pasar por ellos. Para impedirlo, cierre un polígono con nombre de la pantalla Área.',
  },
  'undone.closed': {
    en: 'closed until {until}',
    ru: 'закрыто по {until}',
    es: 'cerrado hasta el {until}',
  },
  'undone.partlyClosed': {
    en: '{reason}; on some days it is closed, until {until}',
    ru: '{reason}; часть дней точка закрыта, по {until}',
    es: '{reason}; algunos días está cerrado, hasta el {until}',
  },
  'violation.closed': {
    en: 'closed on this day, until {until}',
    ru: 'в этот день закрыто, по {until}',
    es: 'cerrado este día, hasta el {until}',
  },
  'violation.closedBed': {
    en: 'nobody may spend this night here: closed until {until}',
    ru: 'ночевать здесь в эту ночь нельзя: закрыто по {until}',
    es: 'no se puede pasar aquí esta noche: cerrado hasta el {until}',
  },
  'violation.reserveClosed': {
    en: 'the whole reserve is closed on this day, until {until}',
    ru: 'в этот день вся территория закрыта, по {until}',
    es: 'toda la reserva está cerrada este día, hasta el {until}',
  },
};
