export const reimportMessages = {
  'deployments.ownField': {
    en: '"{field}"',
    ru: '«{field}»',
    es: '"{field}"',
  },
  'deployments.changed': {
    en: '"{file}", row {row}: the deployment at "{site}" was imported before, and takes what the file has changed: {parts}.',
    ru: '«{file}», строка {row}: установка в точке «{site}» уже была импортирована и получает изменения из файла: {parts}.',
    es: '"{file}", fila {row}: el despliegue de "{site}" ya se importó, y toma lo que cambió en el archivo: {parts}.',
  },
  'deployments.clash': {
    en: '"{file}", row {row}: the deployment at "{site}" was changed in the file, and otherwise in the project, whose value stands: {parts}.',
    ru: '«{file}», строка {row}: установка в точке «{site}» изменена и в файле, и в проекте, но по-разному. Оставлено значение проекта: {parts}.',
    es: '"{file}", fila {row}: el despliegue de "{site}" se cambió en el archivo y, de otro modo, en el proyecto, cuyo valor se mantiene: {parts}.',
  },
  'deployments.clashDeleted': {
    en: '"{file}", row {row}: the deployment at "{site}" was changed in the file ({parts}), but deleted in the project, and stays deleted.',
    ru: '«{file}», строка {row}: установка в точке «{site}» изменена в файле ({parts}), но удалена в проекте и остаётся удалённой.',
    es: '"{file}", fila {row}: el despliegue de "{site}" se cambió en el archivo ({parts}), pero se borró en el proyecto, y sigue borrado.',
  },
  'reimport.siteDeleted': {
    en: '"{file}", row {row}: "{site}" was imported before and then deleted, and stays deleted.',
    ru: '«{file}», строка {row}: точка «{site}» была импортирована, а затем удалена, и остаётся удалённой.',
    es: '"{file}", fila {row}: "{site}" se importó y luego se borró, y sigue borrado.',
  },
  'reimport.renamed': {
    en: '"{file}", row {row}: "{site}" takes the name "{name}", which the file now gives that place.',
    ru: '«{file}», строка {row}: точка «{site}» получает имя «{name}», под которым это место теперь записано в файле.',
    es: '"{file}", fila {row}: "{site}" toma el nombre "{name}", que el archivo da ahora a ese lugar.',
  },
  'reimport.siteClash': {
    en: '"{file}", row {row}: the name, notes or fields of "{site}" were changed in the file, and otherwise in the project, whose values stand.',
    ru: '«{file}», строка {row}: имя, заметки или поля точки «{site}» изменены и в файле, и в проекте, но по-разному. Оставлены значения проекта.',
    es: '"{file}", fila {row}: el nombre, las notas o los campos de "{site}" se cambiaron en el archivo y, de otro modo, en el proyecto, cuyos valores se mantienen.',
  },
  'reimport.howToOverwrite': {
    en: "To take the file's values, and bring back what was deleted, import it again with --overwrite.",
    ru: 'Чтобы взять значения из файла и вернуть удалённое, импортируйте его снова с --overwrite.',
    es: 'Para tomar los valores del archivo y recuperar lo borrado, impórtelo otra vez con --overwrite.',
  },
  'reimport.overwrite': {
    en: "Take the file's values over my own edits and deletions",
    ru: 'Взять значения из файла вместо моих правок и удалений',
    es: 'Tomar los valores del archivo en lugar de mis cambios y borrados',
  },
  'reimport.remembered': {
    en: '"{file}" is read with the choices that were made for "{other}".',
    ru: 'Файл «{file}» читается с настройками, выбранными для «{other}».',
    es: '"{file}" se lee con las opciones que se eligieron para "{other}".',
  },
  'reimport.counts': {
    en: 'Of those that the project had: {changed, number} changed, {same, number} the same, {clashing, number} in conflict with your own edits.',
    ru: 'Из уже имевшихся: изменено {changed, number}, без изменений {same, number}, расходятся с вашими правками {clashing, number}.',
    es: 'De los que ya estaban: {changed, number} cambiados, {same, number} iguales, {clashing, number} en conflicto con sus propios cambios.',
  },
  'reimport.new': {
    en: 'New',
    ru: 'Новые',
    es: 'Nuevos',
  },
  'reimport.changed': {
    en: 'Changed',
    ru: 'Изменены',
    es: 'Cambiados',
  },
  'reimport.same': {
    en: 'The same',
    ru: 'Те же',
    es: 'Iguales',
  },
  'reimport.clashing': {
    en: 'In conflict',
    ru: 'Расходятся',
    es: 'En conflicto',
  },
  'reimport.sites': {
    en: 'Sites',
    ru: 'Точки',
    es: 'Sitios',
  },
  'reimport.deployments': {
    en: 'Deployments',
    ru: 'Установки',
    es: 'Despliegues',
  },
  'deployments.difference': {
    en: '{name} ({was} here, {now} in the file)',
    ru: '{name} (здесь {was}, в файле {now})',
    es: '{name} ({was} aquí, {now} en el archivo)',
  },
  'reimport.asLastTime': {
    en: '"{file}" is read with the choices that were made last time.',
    ru: 'Файл «{file}» читается с настройками, выбранными в прошлый раз.',
    es: '"{file}" se lee con las opciones que se eligieron la última vez.',
  },
  'reimport.otherName': {
    en: '"{file}", row {row}: "{name}" is taken for the site that the project calls "{site}".',
    ru: '«{file}», строка {row}: «{name}» считается точкой, которая в проекте называется «{site}».',
    es: '"{file}", fila {row}: "{name}" se toma por el sitio que el proyecto llama "{site}".',
  },
  'deployments.twins': {
    en: '"{file}": {count, plural, one {# row has} other {# rows have}} the site and dates of a deployment from another table, with another camera. Both count, as a pair. If they are the same, check the column of cameras.',
    ru: '«{file}»: строк с теми же точкой и датами, что у установки из другой таблицы, но с другой камерой: {count}. Обе учтены как пара. Если это одно и то же, проверьте столбец камер.',
    es: '"{file}": {count, plural, one {# fila tiene} other {# filas tienen}} el sitio y las fechas de un despliegue de otra tabla, con otra cámara. Cuentan los dos, como pareja. Si son el mismo, revise la columna de cámaras.',
  },
};
