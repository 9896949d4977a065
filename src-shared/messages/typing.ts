export const typingMessages = {
  'typed.notSaved': {
    en: 'Not saved. {fault}',
    ru: 'Не сохранено. {fault}',
    es: 'No se ha guardado. {fault}',
  },
  'typed.notChanged': {
    en: '"{field}" was not changed. {fault}',
    ru: 'Поле «{field}» не изменено. {fault}',
    es: 'No se ha cambiado «{field}». {fault}',
  },
  'typed.date': {
    en: '"{value}" is not a date. Write it as {example} or 2026-05-04.',
    ru: '«{value}» — не дата. Напишите её так: {example} или 04.05.2026.',
    es: '«{value}» no es una fecha. Escríbala como {example} o 04/05/2026.',
  },
  'typed.twoDates': {
    en: '"{value}" can be read in two ways. Write {one} or {other}.',
    ru: '«{value}» можно понять двояко. Напишите {one} или {other}.',
    es: '«{value}» se puede leer de dos maneras. Escriba {one} o {other}.',
  },
  'typed.time': {
    en: '"{value}" is not a time of day. Write it as 09:30 or 930.',
    ru: '«{value}» — не время. Напишите его так: 09:30 или 930.',
    es: '«{value}» no es una hora. Escríbala como 09:30 o 930.',
  },
  'typed.numberBetween': {
    en: '"{value}" cannot be used. Write a {whole, select, true {whole number} other {number}} from {min, number} to {max, number}.',
    ru: '«{value}» не подходит. Напишите {whole, select, true {целое число} other {число}} от {min, number} до {max, number}.',
    es: 'No se puede usar «{value}». Escriba un {whole, select, true {número entero} other {número}} de {min, number} a {max, number}.',
  },
  'typed.numberFrom': {
    en: '"{value}" cannot be used. Write a {whole, select, true {whole number} other {number}} of at least {min, number}.',
    ru: '«{value}» не подходит. Напишите {whole, select, true {целое число} other {число}} не меньше {min, number}.',
    es: 'No se puede usar «{value}». Escriba un {whole, select, true {número entero} other {número}} no menor que {min, number}.',
  },
  'typed.datePattern': { en: 'yyyy-mm-dd', ru: 'дд.мм.гггг', es: 'dd/mm/aaaa' },
  'typed.clockPattern': { en: 'hh:mm', ru: 'чч:мм', es: 'hh:mm' },
  'typed.calendar': { en: 'Choose a day', ru: 'Выбрать день', es: 'Elegir un día' },
  'typed.previousMonth': { en: 'Previous month', ru: 'Предыдущий месяц', es: 'Mes anterior' },
  'typed.nextMonth': { en: 'Next month', ru: 'Следующий месяц', es: 'Mes siguiente' },
};
