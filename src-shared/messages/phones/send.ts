export const phoneMessages = {
  'phones.send': { en: 'Send to phones', ru: 'На телефоны', es: 'Enviar a teléfonos' },
  'phones.about': {
    en: 'Each team gets a zip with a map of each day, a map of the area, its routes, the form, and a page that says where each file goes. They are for Avenza, Locus, OsmAnd, QField, ODK Collect, Kobo and Garmin, and need no signal.',
    ru: 'Каждая группа получит архив zip: карты по дням, карту территории, маршруты, форму и памятку, куда положить каждый файл. Они предназначены для Avenza, Locus, OsmAnd, QField, ODK Collect, Kobo и Garmin и не требуют связи.',
    es: 'Cada equipo recibe un zip con un mapa de cada día, un mapa del área, sus rutas, el formulario y una página que dice dónde va cada archivo. Son para Avenza, Locus, OsmAnd, QField, ODK Collect, Kobo y Garmin, y no necesitan cobertura.',
  },
  'phones.secret': {
    en: 'These files show where the cameras are. Give them only to the team, and delete them from the phones after the round.',
    ru: 'По этим файлам видно, где стоят камеры. Передавайте их только группе, а после обхода удалите с телефонов.',
    es: 'Estos archivos muestran dónde están las cámaras. Entréguelos solo al equipo y bórrelos de los teléfonos al terminar la ronda.',
  },
  'phones.ownSitesOnly': {
    en: 'Leave out other teams’ sites',
    ru: 'Не включать точки других групп',
    es: 'Omitir los sitios de otros equipos',
  },
  'phones.ownSitesHint': {
    en: 'A team’s files then show only the sites on its own routes.',
    ru: 'Тогда в файлах группы будут только точки её маршрутов.',
    es: 'Los archivos de un equipo mostrarán solo los sitios de sus propias rutas.',
  },
  'phones.teams': { en: 'For which teams', ru: 'Для каких групп', es: 'Para qué equipos' },
  'phones.teamDays': {
    en: '{team}: {days, plural, one {# day} other {# days}}',
    ru: '{team}: {days, plural, one {# день} few {# дня} many {# дней} other {# дня}}',
    es: '{team}: {days, plural, one {# día} other {# días}}',
  },
  'phones.changed': {
    en: 'routes have changed',
    ru: 'маршруты изменились',
    es: 'sus rutas han cambiado',
  },
  'phones.save': {
    en: '{count, plural, =0 {Save} one {Save the zip} other {Save # zips}}',
    ru: '{count, plural, =0 {Сохранить} =1 {Сохранить архив} one {Сохранить # архив} few {Сохранить # архива} many {Сохранить # архивов} other {Сохранить # архива}}',
    es: '{count, plural, =0 {Guardar} one {Guardar el zip} other {Guardar # zips}}',
  },
  'phones.drawing': {
    en: 'Drawing the maps for phones…',
    ru: 'Строятся карты для телефонов…',
    es: 'Dibujando los mapas para teléfonos…',
  },
  'phones.needsOut': {
    en: '--phone needs a folder to write to. Add --out FOLDER.',
    ru: 'Для --phone нужна папка. Добавьте --out ПАПКА.',
    es: '--phone necesita una carpeta donde escribir. Añada --out CARPETA.',
  },
  'phones.noSuchTeam': {
    en: 'Plan {id} has no route for team {team}. Choose another team.',
    ru: 'В плане {id} нет маршрутов для группы {team}. Выберите другую группу.',
    es: 'El plan {id} no tiene rutas para el equipo {team}. Elija otro equipo.',
  },
  'phones.noRoutes': {
    en: 'The plan has no routes, so there are no files for phones.',
    ru: 'В плане нет маршрутов, поэтому файлов для телефонов нет.',
    es: 'El plan no tiene rutas, así que no hay archivos para teléfonos.',
  },
  'phones.earlierFiles': {
    en: '{folder} holds the maps and form of an earlier plan. Delete it, or plan again with --phone.',
    ru: 'В папке {folder} лежат карты и форма прежнего плана. Удалите её или составьте план заново с --phone.',
    es: '{folder} contiene los mapas y el formulario de un plan anterior. Bórrela o vuelva a planificar con --phone.',
  },
  'phones.cropped': {
    en: 'The area is too large for one phone map, so the map covers only the routes and {distance} around them.',
    ru: 'Территория слишком велика для одной карты на телефоне, поэтому карта охватывает только маршруты и {distance} вокруг них.',
    es: 'El área es demasiado grande para un solo mapa de teléfono, así que el mapa cubre solo las rutas y {distance} a su alrededor.',
  },
  'phones.coarse': {
    en: 'The routes lie far apart, so the map of the area is coarse: {distance} to a pixel. Walk by the map of each day.',
    ru: 'Маршруты далеко друг от друга, поэтому карта территории грубая: {distance} на пиксель. В пути пользуйтесь картами по дням.',
    es: 'Las rutas están muy separadas, así que el mapa del área tiene poco detalle: {distance} por píxel. Camine con el mapa de cada día.',
  },
  'sheets.photos': { en: 'Photos of the sites', ru: 'Фотографии точек', es: 'Fotos de los sitios' },

  'phones.guide.title': {
    en: 'Where each file goes',
    ru: 'Куда положить каждый файл',
    es: 'Dónde va cada archivo',
  },
  'phones.guide.start': {
    en: 'Copy the files for your app to the phone by cable or memory card. If they came in a zip, unpack it first. Delete the maps and routes of any earlier plan. Before you leave, open the map in flight mode and find your position on it.',
    ru: 'Скопируйте файлы для своего приложения на телефон по кабелю или через карту памяти. Если они в архиве, сначала распакуйте его. Удалите карты и маршруты прежних планов. Перед выходом откройте карту в авиарежиме и найдите на ней себя.',
    es: 'Copie al teléfono los archivos de su aplicación, por cable o tarjeta de memoria. Si vienen en un zip, descomprímalo primero. Borre los mapas y las rutas de planes anteriores. Antes de salir, abra el mapa en modo avión y busque su posición en él.',
  },
  'phones.guide.avenza': {
    en: 'Tap +, and import the day’s PDF from the phone’s storage. Your Avenza account may limit how many such maps work at once.\nFor the stops’ notes, import {gpx} as a layer.',
    ru: 'Нажмите + и импортируйте PDF нужного дня из памяти телефона. Тариф Avenza может ограничивать число таких карт.\nЧтобы видеть заметки об остановках, импортируйте {gpx} как слой.',
    es: 'Toque + e importe el PDF del día desde el almacenamiento del teléfono. Su suscripción a Avenza puede limitar cuántos de estos mapas funcionan a la vez.\nPara ver las notas de las paradas, importe {gpx} como capa.',
  },
  'phones.guide.locus': {
    en: 'Choose Import in the menu, and pick {mbtiles}. Select it among the offline maps.\nImport {gpx} in the same way.',
    ru: 'Выберите в меню «Импорт» и укажите {mbtiles}. Включите её в списке офлайн-карт.\nТак же импортируйте {gpx}.',
    es: 'Elija Importar en el menú y escoja {mbtiles}. Selecciónelo entre los mapas sin conexión.\nImporte {gpx} del mismo modo.',
  },
  'phones.guide.osmand': {
    en: 'Turn on the plugin Online maps. Open {osmand} with OsmAnd from a file manager, and select it under Configure map → Map source.\nOpen {gpx} with OsmAnd too.',
    ru: 'Включите плагин «Онлайн-карты». Откройте {osmand} в OsmAnd из файлового менеджера и выберите её: «Настройка карты» → «Источник карты».\nТак же откройте в OsmAnd {gpx}.',
    es: 'Active el complemento Mapas en línea. Abra {osmand} con OsmAnd desde un gestor de archivos y selecciónelo en Configurar mapa → Fuente del mapa.\nAbra también {gpx} con OsmAnd.',
  },
  'phones.guide.qfield': {
    en: 'Among the local files, tap + and import {mbtiles} or the day’s PDF as a dataset. Then open it.',
    ru: 'В локальных файлах нажмите + и импортируйте {mbtiles} или PDF нужного дня как набор данных. Затем откройте его.',
    es: 'En los archivos locales, toque + e importe {mbtiles} o el PDF del día como conjunto de datos. Después ábralo.',
  },
  'phones.guide.odk': {
    en: 'With no server: make a project with “Try a demo”, and copy {form} by cable to Android/data/org.odk.collect.android/files/projects/…/forms. Keep “Exactly match server” off, as it deletes copied forms.\nWith a Central server: upload {xlsform} there.\nOn the form’s map, tap the layers button and add {mbtiles}.',
    ru: 'Без сервера: создайте демонстрационный проект и скопируйте {form} по кабелю в Android/data/org.odk.collect.android/files/projects/…/forms. Не включайте точное соответствие серверу: оно удаляет скопированные формы.\nС сервером Central: загрузите на него {xlsform}.\nНа карте в форме нажмите кнопку слоёв и добавьте {mbtiles}.',
    es: 'Sin servidor: cree un proyecto de demostración y copie {form} por cable a Android/data/org.odk.collect.android/files/projects/…/forms. No active la coincidencia exacta con el servidor, que borra los formularios copiados.\nCon un servidor Central: suba allí {xlsform}.\nEn el mapa del formulario, toque el botón de capas y añada {mbtiles}.',
  },
  'phones.guide.kobo': {
    en: 'With a KoboToolbox account: upload {xlsform} as an XLSForm, deploy it, and download it in the app while there is a signal.\nWith none: do as for ODK Collect, in Android/data/org.koboc.collect.android. The map is added in the same way.',
    ru: 'С учётной записью KoboToolbox: загрузите {xlsform} как XLSForm, опубликуйте форму и скачайте её в приложении, пока есть связь.\nБез неё: действуйте как для ODK Collect, но в папке Android/data/org.koboc.collect.android. Карта добавляется так же.',
    es: 'Con una cuenta de KoboToolbox: suba {xlsform} como XLSForm, impleméntelo y descárguelo en la aplicación mientras haya cobertura.\nSin cuenta: haga como con ODK Collect, en Android/data/org.koboc.collect.android. El mapa se añade igual.',
  },
  'phones.guide.garmin': {
    en: 'Connect the unit by cable. Copy {garmin} to Garmin/CustomMaps, and {gpx} to Garmin/GPX. Many units hold only 100 map pictures in all, so take other custom maps off.\nFollow the track. A route, whose name begins with R, joins the stops by straight lines.',
    ru: 'Подключите навигатор кабелем. Скопируйте {garmin} в Garmin/CustomMaps, а {gpx} — в Garmin/GPX. Многие приборы вмещают всего 100 фрагментов карт, поэтому уберите другие пользовательские карты.\nИдите по треку. Маршрут (его имя начинается с R) соединяет остановки прямыми.',
    es: 'Conecte el aparato por cable. Copie {garmin} a Garmin/CustomMaps y {gpx} a Garmin/GPX. Muchos aparatos admiten solo 100 imágenes de mapa en total: quite los demás mapas personalizados.\nSiga el track. Una ruta, cuyo nombre empieza por R, une las paradas con líneas rectas.',
  },
  'phones.guide.back': {
    en: 'After the round, bring back the folder “instances”, which lies beside “forms” on the phone, or the server’s export. Drop it on Trapline’s Record screen.',
    ru: 'После обхода привезите папку «instances» (на телефоне она лежит рядом с «forms») или выгрузку с сервера. Перетащите её на экран «Журнал» в Trapline.',
    es: 'Tras la ronda, traiga la carpeta «instances», que está junto a «forms» en el teléfono, o la exportación del servidor. Suéltela en la pantalla Registro de Trapline.',
  },
  'phones.guide.untried': {
    en: 'These steps were not tried on a real phone or GPS unit, and the menus differ between versions. Carry the paper sheets too.',
    ru: 'Эти шаги не проверялись на настоящем телефоне или навигаторе, а меню в разных версиях различаются. Берите с собой и бумажные листы.',
    es: 'Estos pasos no se han probado en un teléfono ni en un GPS reales, y los menús cambian con la versión. Lleve también las hojas en papel.',
  },

  'labels.title': { en: 'QR labels', ru: 'QR-наклейки', es: 'Etiquetas QR' },
  'labels.about': {
    en: 'Stick them on cameras and cards, and the phone form scans each name instead of asking for it.',
    ru: 'Наклейте их на камеры и карты памяти: форма на телефоне отсканирует название, и вводить его не придётся.',
    es: 'Péguelas en cámaras y tarjetas: el formulario del teléfono leerá cada nombre sin tener que escribirlo.',
  },
  'labels.for': { en: 'Labels for', ru: 'Для чего', es: 'Etiquetas para' },
  'labels.listed': {
    en: 'The cameras in the list ({count, number})',
    ru: 'Камеры из списка ({count, number})',
    es: 'Las cámaras de la lista ({count, number})',
  },
  'labels.typed': {
    en: 'Cards, or other names that I type',
    ru: 'Карты памяти или другие названия',
    es: 'Tarjetas u otros nombres que yo escriba',
  },
  'labels.names': {
    en: 'Names, such as K1, K2 or SD001..SD120',
    ru: 'Названия, например K1, K2 или SD001..SD120',
    es: 'Nombres, como K1, K2 o SD001..SD120',
  },
  'labels.sheet': { en: 'Label sheet', ru: 'Лист наклеек', es: 'Hoja de etiquetas' },
  'labels.sheetSize': {
    en: '{paper}, {count} labels of {width} × {height} mm (Avery {name})',
    ru: '{paper}, {count} шт., {width} × {height} мм (Avery {name})',
    es: '{paper}, {count} etiquetas de {width} × {height} mm (Avery {name})',
  },
  'labels.printHint': {
    en: 'Print at 100%, not “fit to page”, and try plain paper first.',
    ru: 'Печатайте в масштабе 100%, а не «по размеру страницы». Сначала попробуйте на простой бумаге.',
    es: 'Imprima al 100 %, sin «ajustar a la página», y pruebe antes en papel normal.',
  },
  'labels.skipped': {
    en: 'Labels already used on the first sheet',
    ru: 'Сколько наклеек на первом листе уже использовано',
    es: 'Etiquetas ya usadas en la primera hoja',
  },
  'labels.none': {
    en: 'There is nothing to label. Add cameras to the list, or give some names, such as SD001..SD120.',
    ru: 'Наклейки делать не для чего. Добавьте камеры в список или укажите названия, например SD001..SD120.',
    es: 'No hay nada que etiquetar. Añada cámaras a la lista o indique nombres, como SD001..SD120.',
  },
  'labels.badSeries': {
    en: '“{series}” is not a series. Write both ends in full, the lower first, for at most 1,000 names: SD001..SD120.',
    ru: '«{series}» — не серия. Напишите оба конца полностью, от меньшего к большему, не более 1000 названий: SD001..SD120.',
    es: '«{series}» no es una serie. Escriba los dos extremos completos, primero el menor, para 1000 nombres como máximo: SD001..SD120.',
  },
  'labels.longName': {
    en: 'The name that begins “{start}” has more than {limit, number} characters. Put commas between the names.',
    ru: 'В названии, которое начинается с «{start}», больше {limit, number} знаков. Разделите названия запятыми.',
    es: 'El nombre que empieza por «{start}» tiene más de {limit, number} caracteres. Separe los nombres con comas.',
  },
  'labels.tooMany': {
    en: 'That makes {count, number} labels, and one file holds at most {limit, number}.',
    ru: 'Получается наклеек: {count, number}, а в одном файле их не больше {limit, number}.',
    es: 'Son {count, number} etiquetas, y un archivo admite {limit, number} como máximo.',
  },
  'labels.allUsed': {
    en: 'This sheet has only {count, number} labels. Give fewer as used.',
    ru: 'На этом листе наклеек всего {count, number}. Укажите меньше использованных.',
    es: 'Esta hoja solo tiene {count, number} etiquetas. Indique menos como usadas.',
  },
  'labels.tooFine': {
    en: '{count, plural, one {The code of “{name}” is} other {# codes, such as that of “{name}”, are}} too fine to be sure of a scan. Choose larger labels.',
    ru: '{count, plural, =1 {Код «{name}» слишком мелкий и может не считаться} other {Слишком мелкие коды (их #, например «{name}») могут не считаться}}. Выберите наклейки крупнее.',
    es: '{count, plural, one {El código de «{name}» es demasiado fino} other {# códigos, como el de «{name}», son demasiado finos}} para leerse con seguridad. Elija etiquetas más grandes.',
  },
  'labels.needsOut': {
    en: 'Labels are a PDF. Name its file with --out.',
    ru: 'Наклейки сохраняются в PDF. Укажите файл в --out.',
    es: 'Las etiquetas son un PDF. Indique su archivo con --out.',
  },
  'labels.onlyLabels': {
    en: '--names and --label-sheet are only for labels.',
    ru: '--names и --label-sheet нужны только для labels.',
    es: '--names y --label-sheet son solo para labels.',
  },
};
