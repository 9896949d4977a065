export const legendMessages = {
  'legend.worldcover': { en: 'ESA WorldCover', ru: 'ESA WorldCover', es: 'ESA WorldCover' },
  'legend.nlcd': { en: 'NLCD (United States)', ru: 'NLCD (США)', es: 'NLCD (Estados Unidos)' },
  'legend.own': { en: 'Own codes', ru: 'Свои коды', es: 'Códigos propios' },
  'legend.recognised': {
    en: 'The land-cover codes were read as {legend}. If they are something else, change the ground factors on the Area screen, or give --legend.',
    ru: 'Коды покрова прочитаны как {legend}. Если это не так, измените коэффициенты на экране «Территория» или укажите --legend.',
    es: 'Los códigos de cobertura se leyeron como {legend}. Si son otros, cambie los factores del suelo en la pantalla Área o indique --legend.',
  },
  'legend.unlisted': {
    en: '{count, plural, one {Land-cover code {codes} has no factor, and counts} other {Land-cover codes {codes} have no factor, and count}} as ordinary ground off a path. Fill in the ground factors on the Area screen, or give --legend a table of code and factor.',
    ru: '{count, plural, =1 {Для кода покрова {codes} нет коэффициента: он считается} other {Для кодов покрова {codes} нет коэффициентов: они считаются}} обычной местностью без тропы. Заполните коэффициенты на экране «Территория» или укажите в --legend таблицу со столбцами code и factor.',
    es: '{count, plural, one {El código de cobertura {codes} no tiene factor y cuenta} other {Los códigos de cobertura {codes} no tienen factor y cuentan}} como terreno normal sin sendero. Complete los factores del suelo en la pantalla Área o indique en --legend una tabla con code y factor.',
  },
  'legend.missing': {
    en: 'The legend "{file}" was not found. Give worldcover, nlcd, or a table with the columns code and factor.',
    ru: 'Легенда «{file}» не найдена. Укажите worldcover, nlcd или таблицу со столбцами code и factor.',
    es: 'No se encontró la leyenda «{file}». Indique worldcover, nlcd o una tabla con las columnas code y factor.',
  },
  'legend.empty': {
    en: '{file} has no rows. Give each land-cover code a row with its factor.',
    ru: 'В файле {file} нет строк. Для каждого кода покрова нужна строка с коэффициентом.',
    es: '{file} no tiene filas. Ponga cada código de cobertura en una fila con su factor.',
  },
  'legend.badCode': {
    en: '{file}, row {row}: the code "{value}" is not a whole number from 0 to {max, number}.',
    ru: '{file}, строка {row}: код «{value}» должен быть целым числом от 0 до {max, number}.',
    es: '{file}, fila {row}: el código «{value}» no es un número entero de 0 a {max, number}.',
  },
  'legend.badFactor': {
    en: '{file}, row {row}: the factor "{value}" is not a number from {min, number} to {max, number}. Leave it empty for ground that cannot be crossed.',
    ru: '{file}, строка {row}: коэффициент «{value}» должен быть числом от {min, number} до {max, number}. Для непроходимой местности оставьте ячейку пустой.',
    es: '{file}, fila {row}: el factor «{value}» no es un número de {min, number} a {max, number}. Déjelo vacío si el terreno no se puede cruzar.',
  },
  'legend.twice': {
    en: '{file}, row {row}: the code "{value}" already has another factor. Keep one of its rows.',
    ru: '{file}, строка {row}: у кода «{value}» уже есть другой коэффициент. Оставьте одну из строк.',
    es: '{file}, fila {row}: el código «{value}» ya tiene otro factor. Deje solo una de sus filas.',
  },
  'cover.forest': { en: 'Forest', ru: 'Лес', es: 'Bosque' },
  'cover.shrub': { en: 'Shrubland', ru: 'Кустарник', es: 'Matorral' },
  'cover.grass': { en: 'Grassland', ru: 'Луг', es: 'Pastizal' },
  'cover.crops': { en: 'Cropland', ru: 'Пашня', es: 'Cultivos' },
  'cover.built': { en: 'Built-up', ru: 'Застройка', es: 'Zona urbanizada' },
  'cover.bare': { en: 'Bare ground', ru: 'Голый грунт', es: 'Suelo desnudo' },
  'cover.ice': { en: 'Snow and ice', ru: 'Снег и лёд', es: 'Nieve y hielo' },
  'cover.water': { en: 'Open water', ru: 'Открытая вода', es: 'Agua' },
  'cover.wetland': { en: 'Marsh', ru: 'Болото', es: 'Humedal' },
  'cover.swamp': {
    en: 'Swamp forest, mangroves',
    ru: 'Заболоченный лес, мангры',
    es: 'Bosque pantanoso, manglar',
  },
  'cover.tundra': {
    en: 'Moss, lichen, dwarf scrub',
    ru: 'Мхи, лишайники, стланик',
    es: 'Musgo, liquen, matorral enano',
  },
};
