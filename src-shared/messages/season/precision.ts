export const precisionMessages = {
  'precision.theSpecies': { en: 'Your species', ru: 'Ваш вид', es: 'Su especie' },
  'precision.points': {
    en: '±{points, number, ::.0}',
    ru: '±{points, number, ::.0}',
    es: '±{points, number, ::.0}',
  },
  'precision.figures': {
    en: '{species}: the standard error of occupancy is {points, number, ::.0} percentage points. Where it lives, the chance of recording it is {chance, number, percent}.',
    ru: '{species}: стандартная ошибка заселённости — {points, number, ::.0} процентного пункта. Там, где вид живёт, вероятность его снять — {chance, number, percent}.',
    es: '{species}: el error estándar de la ocupación es de {points, number, ::.0} puntos porcentuales. Donde vive, la probabilidad de registrarla es del {chance, number, percent}.',
  },
  'precision.range': {
    en: '{figures} If it lives at {occupancy, number, percent} of the sites, about 19 surveys in 20 would say {low, number, percent} to {high, number, percent}.',
    ru: '{figures} Если он живёт на {occupancy, number, percent} точек, примерно 19 учётов из 20 покажут от {low, number, percent} до {high, number, percent}.',
    es: '{figures} Si vive en el {occupancy, number, percent} de los sitios, unos 19 muestreos de cada 20 darían entre el {low, number, percent} y el {high, number, percent}.',
  },
  'precision.unknowable': {
    en: '{species}: occupancy cannot be estimated. Only records on two nights or more at one site show how often a species is missed, so give the sites more nights.',
    ru: '{species}: заселённость оценить нельзя. Как часто вид пропускают, видно только по снимкам за две ночи и более на одной точке, поэтому дайте точкам больше ночей.',
    es: '{species}: no se puede estimar la ocupación. Solo los registros en dos noches o más en un mismo sitio muestran cuántas veces pasa inadvertida una especie, así que dé más noches a los sitios.',
  },
  'precision.tooSmall': {
    en: '{species}: the sample is too small for the formula, and the real error may be much larger. Expect records on two nights or more at {count, plural, =0 {less than one site} one {only # site} other {only # sites}}, where {least} are needed. However long the stays, that takes {sites, number} sites or more.',
    ru: '{species}: выборка слишком мала для формулы, и настоящая ошибка может быть намного больше. Снимки за две ночи и более ожидаются {count, plural, =0 {менее чем на одной точке} one {лишь на # точке} other {лишь на # точках}}, а нужно {least}. При любом числе ночей точек нужно не меньше {sites, number}.',
    es: '{species}: la muestra es demasiado pequeña para la fórmula, y el error real puede ser mucho mayor. Se esperan registros en dos noches o más en {count, plural, =0 {menos de un sitio} one {solo # sitio} other {solo # sitios}}, y hacen falta {least}. Por largas que sean las estancias, eso exige {sites, number} sitios o más.',
  },
  'precision.everywhere': {
    en: '{species}: the formula does not hold at an occupancy of 100%. Try 90%.',
    ru: '{species}: при заселённости 100% формула неверна. Попробуйте 90%.',
    es: '{species}: la fórmula no vale con una ocupación del 100%. Pruebe con el 90%.',
  },
};
