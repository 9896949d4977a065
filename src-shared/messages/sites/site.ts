export const siteMessages = {
  'site.unknownInRow': {
    en: '"{file}", row {row}: the project has no site "{site}". Check the spelling, or import the site first.',
    ru: '«{file}», строка {row}: в проекте нет точки «{site}». Проверьте написание или сначала импортируйте её.',
    es: '«{file}», fila {row}: el proyecto no tiene el sitio «{site}». Revise el nombre o importe antes el sitio.',
  },
  'site.tooMany': {
    en: 'That would make {count, number} sites, and a project holds at most {limit, number}. Split the survey into several projects.',
    ru: 'Получится точек: {count, number}, а в проекте их может быть не больше {limit, number}. Разделите учёт на несколько проектов.',
    es: 'Serían {count, number} sitios y un proyecto admite como máximo {limit, number}. Divida el muestreo en varios proyectos.',
  },
  'site.nameTaken': {
    en: 'There is already a site "{site}". Choose another name.',
    ru: 'Точка «{site}» уже есть. Выберите другое название.',
    es: 'Ya existe el sitio «{site}». Elija otro nombre.',
  },
  'site.nameRetired': {
    en: 'A retired site is called "{site}". Bring it back, or choose another name.',
    ru: 'Точка «{site}» есть в архиве. Верните её или выберите другое название.',
    es: 'Hay un sitio archivado llamado «{site}». Recupérelo o elija otro nombre.',
  },
  'site.badPosition': {
    en: 'That position cannot be used: {reason}.',
    ru: 'Эти координаты не подходят: {reason}.',
    es: 'No se puede usar esa posición: {reason}.',
  },
  'site.unreadPosition': {
    en: '"{value}" cannot be read as a position. Type the latitude and then the longitude, such as 44.0518, -71.2791, or UTM with its zone and band, such as 19T 317450 4880150.',
    ru: '«{value}» не читается как координаты. Введите широту, затем долготу, например 60.4125, 59.5375, или UTM с зоной и поясом, например 40V 639800 6700100.',
    es: '«{value}» no se puede leer como posición. Escriba la latitud y luego la longitud, como -1.1336, -80.8448, o UTM con su zona y banda, como 17M 517270 9874700.',
  },
};
