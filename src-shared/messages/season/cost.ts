export const costMessages = {
  'cost.edit': {
    en: 'a change to the rates',
    ru: 'изменение расценок',
    es: 'un cambio en las tarifas',
  },
  'cost.title': { en: 'Crews and rates', ru: 'Состав групп и расценки', es: 'Personal y tarifas' },
  'cost.people': { en: 'People in a team', ru: 'Человек в группе', es: 'Personas por equipo' },
  'cost.dayRate': { en: 'A person’s day', ru: 'День одного человека', es: 'Día de una persona' },
  'cost.nightRate': {
    en: 'A person’s night away',
    ru: 'Ночёвка одного человека',
    es: 'Noche fuera de una persona',
  },
  'cost.walkedKmRate': { en: 'A km on foot', ru: 'Километр пешком', es: 'Un km a pie' },
  'cost.riddenKmRate': {
    en: 'A km ridden',
    ru: 'Километр на транспорте',
    es: 'Un km en transporte',
  },
  'cost.currency': { en: 'Currency', ru: 'Валюта', es: 'Moneda' },
  'cost.teamPeople': { en: '{team}: people', ru: '{team}: человек', es: '{team}: personas' },
  'cost.teamDayRate': {
    en: '{team}: a person’s day',
    ru: '{team}: день одного человека',
    es: '{team}: día de una persona',
  },
  'cost.hint': {
    en: 'Any day out counts as a whole day. A kilometre is paid once for the team.',
    ru: 'Любой выход считается целым днём. Километр оплачивается один раз на группу.',
    es: 'Toda salida cuenta como un día entero. Cada kilómetro se paga una vez por equipo.',
  },
  'cost.personDays': {
    en: '{count, plural, one {# person-day} other {# person-days}}',
    ru: '{count, number} чел.-дн.',
    es: '{count, plural, one {# día-persona} other {# días-persona}}',
  },
  'cost.walked': { en: '{distance} on foot', ru: '{distance} пешком', es: '{distance} a pie' },
  'cost.ridden': {
    en: '{distance} ridden',
    ru: '{distance} на транспорте',
    es: '{distance} en transporte',
  },
  'cost.nightsAway': {
    en: '{count, plural, one {# night} other {# nights}} away',
    ru: '{count, plural, one {# ночёвка} few {# ночёвки} many {# ночёвок} other {# ночёвки}}',
    es: '{count, plural, one {# noche} other {# noches}} fuera',
  },
  'cost.money': { en: 'cost {amount}', ru: 'стоимость {amount}', es: 'coste {amount}' },
  'cost.total': { en: 'In all: {cost}.', ru: 'Всего: {cost}.', es: 'En total: {cost}.' },
  'cost.tripDays': {
    en: 'With no hours per day, every 8 hours of a trip count as a day.',
    ru: 'Если часы в день не заданы, каждые 8 часов выхода считаются днём.',
    es: 'Sin horas por día, cada 8 horas de salida cuentan como un día.',
  },
  'cost.unknown': {
    en: 'Some rounds were planned by an earlier version, and are not in the costs.',
    ru: 'Часть обходов рассчитана прежней версией и в затраты не вошла.',
    es: 'Algunas rondas se planificaron con una versión anterior y no entran en los costes.',
  },
  'cost.export': { en: 'Costs (CSV)', ru: 'Затраты (CSV)', es: 'Costes (CSV)' },
};
