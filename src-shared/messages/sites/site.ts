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
};
