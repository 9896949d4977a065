export const importMessages = {
  'import.reading': { en: 'Reading "{file}"…', ru: 'Чтение «{file}»…', es: 'Leyendo «{file}»…' },
  'import.saving': { en: 'Saving…', ru: 'Сохранение…', es: 'Guardando…' },
  'import.nothing': {
    en: 'There is nothing to import. Name a file with --sites, --deployments, --elevation or another option of "trapline import --help".',
    ru: 'Нечего импортировать. Укажите файл через --sites, --deployments, --elevation или другой параметр из «trapline import --help».',
    es: 'No hay nada que importar. Indique un archivo con --sites, --deployments, --elevation u otra opción de «trapline import --help».',
  },
  'import.badTimeZone': {
    en: '"{zone}" is not a time zone. Give one such as Europe/Oslo or America/Lima.',
    ru: '«{zone}» — не часовой пояс. Укажите, например, Asia/Yekaterinburg.',
    es: '«{zone}» no es una zona horaria. Indique una como America/Lima o Europe/Madrid.',
  },
  'import.timeZone': {
    en: 'Time zone: {zone}.',
    ru: 'Часовой пояс: {zone}.',
    es: 'Zona horaria: {zone}.',
  },
  'import.noTable': {
    en: '"{file}" has no table of deployments. Choose the table itself, such as deployments.csv.',
    ru: 'В «{file}» нет таблицы установок. Выберите саму таблицу, например deployments.csv.',
    es: '«{file}» no tiene una tabla de despliegues. Elija la propia tabla, por ejemplo deployments.csv.',
  },
  'import.partMissing': {
    en: '"{file}" keeps its deployments in "{part}", which is not in its folder. Bring both files, or choose that table itself.',
    ru: 'Установки из «{file}» хранятся в «{part}», но этого файла нет в той же папке. Добавьте оба файла или выберите саму таблицу.',
    es: '«{file}» guarda sus despliegues en «{part}», que no está en su carpeta. Traiga ambos archivos o elija esa tabla.',
  },
  'import.noPoints': {
    en: '"{file}" has no points, and sites are points. Import lines and areas as trails, roads or barriers.',
    ru: 'В «{file}» нет точек. Линии и области импортируются как тропы, дороги или преграды.',
    es: '«{file}» no tiene puntos, y los sitios son puntos. Importe las líneas y áreas como senderos, caminos o barreras.',
  },
  'import.notPoints': {
    en: '"{file}": {count, plural, one {# line or area is not a site, and was} other {# lines or areas are not sites, and were}} left out.',
    ru: '«{file}»: линии и области — не точки, они пропущены (всего {count, number}).',
    es: '«{file}»: {count, plural, one {se omitió # línea o área, que no es un sitio} other {se omitieron # líneas o áreas, que no son sitios}}.',
  },
  'import.noPositionColumns': {
    en: '"{file}" has no columns that look like latitude and longitude, or easting and northing. Its headers are {headers}. Rename them, or name them with --column lat=HEADER --column lon=HEADER.',
    ru: 'В «{file}» нет столбцов, похожих на широту и долготу или прямоугольные координаты. Заголовки: {headers}. Переименуйте их или укажите --column lat=ЗАГОЛОВОК --column lon=ЗАГОЛОВОК.',
    es: '«{file}» no tiene columnas que parezcan latitud y longitud, o este y norte. Sus encabezados son {headers}. Cámbieles el nombre o indíquelas con --column lat=ENCABEZADO --column lon=ENCABEZADO.',
  },
  'import.noStartColumn': {
    en: '"{file}" has no column that looks like the start date of a deployment. Its headers are {headers}. Name it with --column start=HEADER, or import the file as sites.',
    ru: 'В «{file}» нет столбца, похожего на дату начала установки. Заголовки: {headers}. Укажите его через --column start=ЗАГОЛОВОК или импортируйте файл как точки.',
    es: '«{file}» no tiene una columna que parezca la fecha de inicio de un despliegue. Sus encabezados son {headers}. Indíquela con --column start=ENCABEZADO o importe el archivo como sitios.',
  },
  'import.noUsableRow': {
    en: 'No row of "{file}" can be used. {first}',
    ru: 'В «{file}» нет ни одной пригодной строки. {first}',
    es: 'No se puede usar ninguna fila de «{file}». {first}',
  },
  'import.noNames': {
    en: '"{file}" has no column of site names, so its sites are named after the file and numbered.',
    ru: 'В «{file}» нет столбца с названиями, поэтому точки названы по имени файла и пронумерованы.',
    es: '«{file}» no tiene una columna de nombres, así que sus sitios llevan el nombre del archivo y un número.',
  },
  'import.noEnds': {
    en: '"{file}" has no column of end dates, so all its cameras count as still out.',
    ru: 'В «{file}» нет столбца с датой окончания, поэтому все камеры считаются не снятыми.',
    es: '«{file}» no tiene una columna de fechas de fin, así que todas sus cámaras cuentan como aún colocadas.',
  },
  'import.row': {
    en: '"{file}", row {row}',
    ru: '«{file}», строка {row}',
    es: '«{file}», fila {row}',
  },
  'import.namedRow': {
    en: '"{file}", row {row} ("{site}")',
    ru: '«{file}», строка {row} («{site}»)',
    es: '«{file}», fila {row} («{site}»)',
  },
  'import.rowLeftOut': {
    en: '{where} was left out: {reason}.',
    ru: '{where} пропущена: {reason}.',
    es: '{where} se omitió: {reason}.',
  },
  'import.rowRemark': {
    en: '{where}: {reason}.',
    ru: '{where}: {reason}.',
    es: '{where}: {reason}.',
  },
  'import.moreRows': {
    en: '"{file}": the same goes for {count, plural, one {# more row} other {# more rows}}: {rows}',
    ru: '«{file}»: то же ещё в {count, plural, one {# строке} few {# строках} many {# строках} other {# строки}}: {rows}',
    es: '«{file}»: lo mismo ocurre en {count, plural, one {# fila} other {# filas}} más: {rows}',
  },
  'import.moreAlike': {
    en: 'There {count, plural, one {is # more warning} other {are # more warnings}} like the last.',
    ru: 'Есть ещё {count, plural, one {# такое предупреждение} few {# таких предупреждения} many {# таких предупреждений} other {# таких предупреждения}}.',
    es: 'Hay {count, plural, one {# aviso} other {# avisos}} más como el anterior.',
  },
  'import.severalPositions': {
    en: '"{file}": "{site}" has more than one position. It takes its commonest, that of row {row}. Other rows ({others}) are up to {distance} from it.',
    ru: '«{file}»: у «{site}» несколько положений. Взято самое частое, из строки {row}. Другие строки ({others}) отстоят от него не более чем на {distance}.',
    es: '«{file}»: «{site}» tiene más de una posición. Toma la más frecuente, la de la fila {row}. Otras filas ({others}) quedan hasta a {distance} de ella.',
  },
  'import.elsewhere': {
    en: '"{file}", row {row}: "{site}" is {distance} from where the project has it, and was not moved.',
    ru: '«{file}», строка {row}: «{site}» находится в {distance} от своего положения в проекте и не перемещена.',
    es: '«{file}», fila {row}: «{site}» está a {distance} de donde lo tiene el proyecto y no se movió.',
  },
  'import.howToMove': {
    en: 'To take the positions in the file, import it again with --move-sites.',
    ru: 'Чтобы взять положения из файла, импортируйте его снова с --move-sites.',
    es: 'Para tomar las posiciones del archivo, impórtelo de nuevo con --move-sites.',
  },
  'import.moved': {
    en: '"{file}", row {row}: "{site}" moves {distance}, to the position in the file.',
    ru: '«{file}», строка {row}: «{site}» перемещается на {distance}, в положение из файла.',
    es: '«{file}», fila {row}: «{site}» se mueve {distance}, a la posición del archivo.',
  },
  'import.retired': {
    en: '"{file}", row {row}: "{site}" is retired, and stays so. It can be brought back on the Sites screen.',
    ru: '«{file}», строка {row}: «{site}» в архиве и остаётся там. Вернуть её можно на экране «Точки».',
    es: '«{file}», fila {row}: «{site}» está archivado y sigue así. Puede recuperarlo en la pantalla Sitios.',
  },
  'import.namesake': {
    en: '"{file}", row {row}: "{site}" differs from "{other}" only in capital letters, and is taken as another site.',
    ru: '«{file}», строка {row}: «{site}» отличается от «{other}» только регистром букв и считается другой точкой.',
    es: '«{file}», fila {row}: «{site}» solo difiere de «{other}» en las mayúsculas y se toma como otro sitio.',
  },
  'import.offTerrain': {
    en: '"{site}" (latitude {lat}, longitude {lon}) lies off the terrain. {advice}',
    ru: '«{site}» (широта {lat}, долгота {lon}) лежит за пределами рельефа. {advice}',
    es: '«{site}» (latitud {lat}, longitud {lon}) queda fuera del terreno. {advice}',
  },
  'import.farAway': {
    en: '"{site}" (latitude {lat}, longitude {lon}) lies far from the other sites. {advice}',
    ru: '«{site}» (широта {lat}, долгота {lon}) лежит далеко от остальных точек. {advice}',
    es: '«{site}» (latitud {lat}, longitud {lon}) queda lejos de los demás sitios. {advice}',
  },
  'slip.swapped': {
    en: 'Its latitude and longitude seem to be swapped.',
    ru: 'Похоже, широта и долгота перепутаны местами.',
    es: 'La latitud y la longitud parecen intercambiadas.',
  },
  'slip.lonSign': {
    en: 'Its longitude seems to have the wrong sign: west needs a minus.',
    ru: 'Похоже, у долготы неверный знак: западная пишется с минусом.',
    es: 'La longitud parece tener el signo equivocado: el oeste lleva un menos.',
  },
  'slip.latSign': {
    en: 'Its latitude seems to have the wrong sign: south needs a minus.',
    ru: 'Похоже, у широты неверный знак: южная пишется с минусом.',
    es: 'La latitud parece tener el signo equivocado: el sur lleva un menos.',
  },
  'slip.bothSigns': {
    en: 'Both numbers seem to have the wrong sign: south and west need a minus.',
    ru: 'Похоже, у обоих чисел неверный знак: южная широта и западная долгота пишутся с минусом.',
    es: 'Ambos números parecen tener el signo equivocado: el sur y el oeste llevan un menos.',
  },
  'slip.swappedAndLonSign': {
    en: 'Its latitude and longitude seem to be swapped, and a minus sign lost.',
    ru: 'Похоже, широта и долгота перепутаны местами и потерян минус.',
    es: 'La latitud y la longitud parecen intercambiadas y falta un signo menos.',
  },
  'slip.none': {
    en: 'Check its position.',
    ru: 'Проверьте её положение.',
    es: 'Revise su posición.',
  },
  'slip.noneOffTerrain': {
    en: 'Check its position, or import elevation that covers it.',
    ru: 'Проверьте её положение или импортируйте высоты, которые её покрывают.',
    es: 'Revise su posición o importe elevación que lo cubra.',
  },
  'import.columns': {
    en: 'Columns taken from "{file}": {taken}.',
    ru: 'Из «{file}» взяты столбцы: {taken}.',
    es: 'Columnas tomadas de «{file}»: {taken}.',
  },
  'import.sitesDone': {
    en: 'Sites: {added, number} added{known, plural, =0 {} other {, # already in the project}}.',
    ru: 'Точки: добавлено {added, number}{known, plural, =0 {} other {, уже было в проекте #}}.',
    es: 'Sitios: {added, plural, one {# añadido} other {# añadidos}}{known, plural, =0 {} other {, # ya en el proyecto}}.',
  },
  'import.deploymentsDone': {
    en: 'Deployments: {added, number} added{known, plural, =0 {} other {, # already in the project}}.',
    ru: 'Установки: добавлено {added, number}{known, plural, =0 {} other {, уже было в проекте #}}.',
    es: 'Despliegues: {added, plural, one {# añadido} other {# añadidos}}{known, plural, =0 {} other {, # ya en el proyecto}}.',
  },
  'import.otherCameras': {
    en: 'Only one camera is read from each row of "{file}", so those in {headers} were left out. Give each camera a row of its own.',
    ru: 'Из каждой строки «{file}» читается одна камера, поэтому камеры из {headers} пропущены. Запишите каждую камеру отдельной строкой.',
    es: 'De cada fila de «{file}» se lee una sola cámara, así que se omitieron las de {headers}. Ponga cada cámara en su propia fila.',
  },
  'import.oldDatum': {
    en: '"{file}" names the datum "{datum}", but its positions were read as WGS84, and may be hundreds of metres off. Convert degrees to WGS84 first; for eastings and northings, give --crs.',
    ru: 'В «{file}» указан датум «{datum}», но координаты прочитаны как WGS84 и могут быть смещены на сотни метров. Градусы сначала переведите в WGS84, а для прямоугольных координат укажите --crs.',
    es: '«{file}» indica el datum «{datum}», pero sus posiciones se leyeron como WGS84 y pueden errar en cientos de metros. Convierta antes los grados a WGS84; para coordenadas este y norte, indique --crs.',
  },
  'import.layersDone': {
    en: 'Imported {files}.',
    ru: 'Импортировано: {files}.',
    es: 'Se importó {files}.',
  },
  'row.noName': {
    en: 'it has no site name',
    ru: 'нет названия точки',
    es: 'no tiene nombre de sitio',
  },
  'row.noPosition': { en: 'it has no position', ru: 'нет координат', es: 'no tiene posición' },
  'row.unknownSite': {
    en: 'it has no position, and the project has no site of that name',
    ru: 'нет координат, а в проекте нет точки с таким названием',
    es: 'no tiene posición y el proyecto no tiene un sitio con ese nombre',
  },
  'row.longName': {
    en: 'its name is longer than {limit} letters',
    ru: 'название длиннее {limit} знаков',
    es: 'el nombre tiene más de {limit} letras',
  },
  'row.overflow': {
    en: 'it has more cells than the header, up to "{value}"; a value that holds a comma needs quotation marks',
    ru: 'ячеек больше, чем заголовков, вплоть до «{value}»; значение с запятой нужно взять в кавычки',
    es: 'tiene más celdas que el encabezado, hasta «{value}»; un valor con coma debe ir entre comillas',
  },
  'row.noStart': {
    en: 'it has no start date',
    ru: 'нет даты начала',
    es: 'no tiene fecha de inicio',
  },
  'row.badDate': {
    en: '"{value}" is not a date',
    ru: '«{value}» — не дата',
    es: '«{value}» no es una fecha',
  },
  'row.badTime': {
    en: '"{value}" is not a time, so only the date is taken',
    ru: '«{value}» — не время, поэтому взята только дата',
    es: '«{value}» no es una hora, así que solo se toma la fecha',
  },
  'row.stolenEnds': {
    en: 'the stolen camera has no end date, so its last working day, {value}, is taken',
    ru: 'у украденной камеры нет даты окончания, поэтому взят последний день её работы, {value}',
    es: 'la cámara robada no tiene fecha final, así que se toma su último día de funcionamiento, {value}',
  },
  'row.stolenOpen': {
    en: 'the stolen camera has no end date, and counts as still out until it is given one',
    ru: 'у украденной камеры нет даты окончания; пока её нет, камера считается стоящей на точке',
    es: 'la cámara robada no tiene fecha final, y cuenta como instalada hasta que se indique una',
  },
  'row.badFailures': {
    en: '"{value}" is not a failure period such as 2026-05-04/2026-05-10',
    ru: '«{value}» — не период отказа вида 2026-05-04/2026-05-10',
    es: '«{value}» no es un periodo de fallo como 2026-05-04/2026-05-10',
  },
  'row.stoppedByNights': {
    en: 'it has {count, plural, one {# night} other {# nights}} of {days, number} and does not say which, so the camera is taken to have worked from the start, and last on {date}',
    ru: 'рабочих ночей {count, number} из {days, number}, но не сказано каких, поэтому принято, что камера работала с самого начала и в последний раз — {date}',
    es: 'tiene {count, plural, one {# noche} other {# noches}} de {days, number} y no dice cuáles, así que se supone que la cámara funcionó desde el inicio y por última vez el {date}',
  },
  'row.otherNights': {
    en: 'its nights, "{value}", are not the {days, number} that its dates give, so only the dates are taken',
    ru: 'число ночей «{value}» не совпадает с тем, что дают даты ({days, number}), поэтому взяты только даты',
    es: 'sus noches, «{value}», no son las {days, number} que dan sus fechas, así que solo se toman las fechas',
  },
  'row.endedAtFailure': {
    en: 'the table looks like an export from Trapline, so its end, {date}, is taken as the last working day of the camera',
    ru: 'таблица похожа на выгрузку из Trapline, поэтому дата окончания, {date}, принята за последний день работы камеры',
    es: 'la tabla parece una exportación de Trapline, así que su fin, el {date}, se toma como último día de funcionamiento de la cámara',
  },
  'row.openProblem': {
    en: "the problem period with {value} has only one date, and is taken to run to the deployment's own start or end",
    ru: 'у периода сбоя с датой {value} указана только одна граница; второй считается начало или конец установки',
    es: 'el periodo de fallo con {value} solo tiene una fecha y se extiende hasta el inicio o el fin del despliegue',
  },
  'position.bad': {
    en: '"{value}" is not a position',
    ru: '«{value}» — не координаты',
    es: '«{value}» no es una posición',
  },
  'position.half': {
    en: '"{value}" is only one of the two coordinates',
    ru: '«{value}» — только одна из двух координат',
    es: '«{value}» es solo una de las dos coordenadas',
  },
  'position.zero': {
    en: '0, 0 stands for no position',
    ru: '0, 0 означает, что координат нет',
    es: '0, 0 significa que no hay posición',
  },
  'position.badLatitude': {
    en: '"{value}" is not a latitude',
    ru: '«{value}» — не широта',
    es: '«{value}» no es una latitud',
  },
  'position.badLongitude': {
    en: '"{value}" is not a longitude',
    ru: '«{value}» — не долгота',
    es: '«{value}» no es una longitud',
  },
  'position.swapped': {
    en: '"{y}" cannot be a latitude with "{x}" as its longitude; the two seem to be swapped',
    ru: '«{y}» не может быть широтой при долготе «{x}»; похоже, они перепутаны местами',
    es: '«{y}» no puede ser la latitud con «{x}» como longitud; parecen intercambiadas',
  },
  'position.swappedGrid': {
    en: 'easting "{x}" and northing "{y}" seem to be swapped',
    ru: 'похоже, координаты на восток «{x}» и на север «{y}» перепутаны местами',
    es: 'el este «{x}» y el norte «{y}» parecen intercambiados',
  },
  'position.badGrid': {
    en: 'easting "{x}" and northing "{y}" are no position in the grid',
    ru: 'координаты на восток «{x}» и на север «{y}» не задают места в этой системе',
    es: 'el este «{x}» y el norte «{y}» no son una posición de la cuadrícula',
  },
  'position.badZone': {
    en: '"{value}" is not a UTM zone',
    ru: '«{value}» — не зона UTM',
    es: '«{value}» no es una zona UTM',
  },
  'position.needsCrs': {
    en: '"{file}" has grid coordinates, such as "{x}" and "{y}", and does not state their coordinate system. Give it with --crs, such as --crs EPSG:32612 for UTM zone 12 north, or add a column "zone".',
    ru: 'В «{file}» прямоугольные координаты, например «{x}» и «{y}», но система координат не указана. Задайте её через --crs, например --crs EPSG:32640 для зоны UTM 40 северного полушария, или добавьте столбец «зона».',
    es: '«{file}» tiene coordenadas de cuadrícula, como «{x}» y «{y}», y no indica su sistema de coordenadas. Indíquelo con --crs, por ejemplo --crs EPSG:32717 para la zona UTM 17 sur, o añada una columna «zona».',
  },
  'position.whichHemisphere': {
    en: '"{file}": UTM zone "{zone}" may be north or south of the equator. Give --crs {north} for north, or --crs {south} for south.',
    ru: '«{file}»: зона UTM «{zone}» может быть к северу или к югу от экватора. Укажите --crs {north} для севера или --crs {south} для юга.',
    es: '«{file}»: la zona UTM «{zone}» puede estar al norte o al sur del ecuador. Indique --crs {north} para el norte o --crs {south} para el sur.',
  },
  'position.noHemisphere': {
    en: '"{file}": positions such as "{value}" have no sign and no N, S, E or W, and were taken as north and east. Add the letters if that is wrong.',
    ru: '«{file}»: у координат вроде «{value}» нет ни знака, ни букв N, S, E, W; они приняты за северную широту и восточную долготу. Если это не так, добавьте буквы.',
    es: '«{file}»: posiciones como «{value}» no tienen signo ni N, S, E o W, y se tomaron como norte y este. Añada las letras si no es así.',
  },
  'position.oIsWest': {
    en: '"{file}": the letter O in longitudes was taken as west (oeste, ouest). Write E if it means east.',
    ru: '«{file}»: буква O в долготе принята за запад (oeste, ouest). Если это восток, пишите E.',
    es: '«{file}»: la letra O de las longitudes se tomó como oeste. Escriba E si significa este.',
  },
  'position.oIsEast': {
    en: '"{file}": the letter O in longitudes was taken as east (Ost), since the headers are German. Write W if it means west.',
    ru: '«{file}»: буква O в долготе принята за восток (Ost), так как заголовки немецкие. Если это запад, пишите W.',
    es: '«{file}»: la letra O de las longitudes se tomó como este (Ost), porque los encabezados están en alemán. Escriba W si significa oeste.',
  },
};
