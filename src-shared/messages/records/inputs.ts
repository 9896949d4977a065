export const inputMessages = {
  'geofile.tooDetailed': {
    en: '"{file}" holds more points and lines than Trapline can read at once. Export only the part around your area, or save it as a GeoPackage.',
    ru: 'В файле «{file}» больше точек и линий, чем Trapline может прочитать за раз. Выгрузите только часть вокруг вашей территории или сохраните файл как GeoPackage.',
    es: '«{file}» tiene más puntos y líneas de los que Trapline puede leer de una vez. Exporte solo la parte que rodea su área, o guárdelo como GeoPackage.',
  },
  'table.tooManyColumns': {
    en: '"{file}" has more than {limit, number} columns, the most that a table may have. Delete those that are not needed.',
    ru: 'В файле «{file}» больше {limit, number} столбцов — это предел для таблицы. Удалите ненужные.',
    es: '«{file}» tiene más de {limit, number} columnas, el máximo para una tabla. Borre las que no hagan falta.',
  },
  'table.tooManyCells': {
    en: '"{file}" is too large: a table may have {rows, number} rows and {limit, number} cells. Split it, or delete the columns that are not needed.',
    ru: 'Файл «{file}» слишком велик: в таблице может быть {rows, number} строк и {limit, number} ячеек. Разделите его или удалите ненужные столбцы.',
    es: '«{file}» es demasiado grande: una tabla puede tener {rows, number} filas y {limit, number} celdas. Divídalo, o borre las columnas que no hagan falta.',
  },
  'position.roundedOff': {
    en: '"{file}" has coordinates such as "{value}". A spreadsheet has cut off their last digits, so sites may be off by kilometres. Save the original again with those columns formatted as numbers.',
    ru: 'В файле «{file}» есть координаты вида «{value}». Электронная таблица отбросила их последние цифры, поэтому точки могут быть смещены на километры. Сохраните исходный файл заново, задав этим столбцам числовой формат.',
    es: '«{file}» tiene coordenadas como «{value}». Una hoja de cálculo les quitó las últimas cifras, así que los sitios pueden estar desplazados kilómetros. Vuelva a guardar el original con esas columnas en formato de número.',
  },
  'import.joinedNames': {
    en: '"{file}": the names under "{site}" come again in each "{group}", at other places. So each site is named by both, as in "{example}".',
    ru: '«{file}»: названия в столбце «{site}» повторяются для каждого значения «{group}» в других местах. Поэтому точки названы по обоим столбцам, например «{example}».',
    es: '«{file}»: los nombres de «{site}» se repiten en cada «{group}», en otros lugares. Por eso cada sitio se nombra con ambos, como «{example}».',
  },
  'import.unlikelyRegion': {
    en: 'The sites lie at sea or near a pole, around latitude {lat}, longitude {lon}. If that is wrong, latitude and longitude may be swapped, a minus sign missing, or the coordinate system another.',
    ru: 'Точки лежат в море или у полюса, около широты {lat} и долготы {lon}. Если это не так, возможно, перепутаны широта и долгота, пропущен минус или указана не та система координат.',
    es: 'Los sitios quedan en el mar o cerca de un polo, hacia la latitud {lat} y la longitud {lon}. Si no es así, puede que latitud y longitud estén intercambiadas, que falte un signo menos o que el sistema de coordenadas sea otro.',
  },
  'records.siteMoved': {
    en: '"{site}" was moved {distance}, to where its camera stands. Its earlier deployments keep their position.',
    ru: 'Точка «{site}» перенесена на {distance}, туда, где стоит её камера. Прежние установки сохраняют своё положение.',
    es: '«{site}» se movió {distance}, hasta donde está su cámara. Sus despliegues anteriores conservan su posición.',
  },
  'entry.offSite': {
    en: 'The camera at "{site}" stands {distance} from the position of that site. Exports use its true position, and route sheets give the way to it, but plans still lead to the site. To change that, move the site to {lat}, {lon}.',
    ru: 'Камера на точке «{site}» стоит в {distance} от координат этой точки. В выгрузки попадает её истинное положение, маршрутные листы показывают путь к ней, но планы по-прежнему ведут к точке. Чтобы это изменить, перенесите точку в {lat}, {lon}.',
    es: 'La cámara de «{site}» está a {distance} de la posición de ese sitio. Las exportaciones usan su posición real, y las hojas de ruta indican cómo llegar a ella, pero los planes siguen llevando al sitio. Para cambiarlo, mueva el sitio a {lat}, {lon}.',
  },
  'entry.joinsOlder': {
    en: 'Camera {camera} is put up at "{site}", where {other} has stood since {date}. Both count, as a pair. If {other} was taken down, record that too.',
    ru: 'Камера {camera} поставлена на точке «{site}», где с {date} стоит {other}. Учтены обе, как пара. Если {other} снята, запишите и это.',
    es: 'La cámara {camera} se coloca en «{site}», donde {other} está desde el {date}. Cuentan las dos, como pareja. Si {other} se retiró, regístrelo también.',
  },
  'meaning.group': {
    en: 'Transect or grid, to go before the name',
    ru: 'Трансекта или участок перед названием',
    es: 'Transecto o cuadrícula, antes del nombre',
  },
  'recordFile.unread': {
    en: '"{file}": {count, plural, one {the column {headers} is kept as your own field, and changes} other {the columns {headers} are kept as your own fields, and change}} no nights. A date, a camera or an outcome counts only once its column is named as that.',
    ru: '«{file}»: столбцы {headers} (всего {count}) сохранены как ваши поля и не влияют на ночи. Дата, камера или итог учитываются, только если указать их столбец.',
    es: '"{file}": {count, plural, one {la columna {headers} se guarda como campo propio y no cambia} other {las columnas {headers} se guardan como campos propios y no cambian}} las noches. Una fecha, una cámara o un resultado solo cuentan si se indica su columna.',
  },
  'recordFile.noColumn': {
    en: '"{file}" has no column "{column}". Its headers are {headers}. Name the one that is meant with --column {column}=HEADER.',
    ru: 'В «{file}» нет столбца «{column}». Заголовки в файле: {headers}. Укажите нужный ключом --column {column}=ЗАГОЛОВОК.',
    es: '"{file}" no tiene la columna "{column}". Sus encabezados son {headers}. Indique cuál es con --column {column}=ENCABEZADO.',
  },
  'recordFile.askColumns': {
    en: 'Choose the columns of the site, the task and the date.',
    ru: 'Выберите столбцы точки, задачи и даты.',
    es: 'Elija las columnas del sitio, la tarea y la fecha.',
  },
  'recordFile.formsOwn': {
    en: "The form's own bookkeeping was passed over: {headers}.",
    ru: 'Служебные столбцы формы пропущены: {headers}.',
    es: 'Se omitieron las columnas internas del formulario: {headers}.',
  },
  'recordFile.formDate': {
    en: '"{file}" asks for no date, so each visit takes the time at which its form was filled in ("{header}").',
    ru: 'В «{file}» нет вопроса о дате, поэтому для каждого посещения взято время заполнения формы («{header}»).',
    es: '"{file}" no pregunta la fecha, así que cada visita toma el momento en que se rellenó su formulario ("{header}").',
  },
  'recordFile.rejected': {
    en: '"{file}", row {row}: the form for "{site}" was rejected on the server, and is left out. If it was recorded before, delete that visit.',
    ru: '«{file}», строка {row}: форма для точки «{site}» отклонена на сервере и пропущена. Если она уже была записана, удалите это посещение.',
    es: '"{file}", fila {row}: el formulario de "{site}" se rechazó en el servidor y se omite. Si ya se había registrado, borre esa visita.',
  },
  'recordFile.title': {
    en: 'Record "{file}"',
    ru: 'Запись файла «{file}»',
    es: 'Registrar "{file}"',
  },
  'recordFile.record': {
    en: 'Record',
    ru: 'Записать',
    es: 'Registrar',
  },
  'recordFile.row': {
    en: 'Row',
    ru: 'Строка',
    es: 'Fila',
  },
  'recordFile.standing': {
    en: '{standing, select, new {New} waiting {Will wait} corrected {Corrects} known {Already recorded} other {Stays deleted}}',
    ru: '{standing, select, new {Новое} waiting {Будет ждать} corrected {Исправляет} known {Уже записано} other {Остаётся удалённым}}',
    es: '{standing, select, new {Nueva} waiting {Esperará} corrected {Corrige} known {Ya registrada} other {Sigue borrada}}',
  },
  'recordFile.count': {
    en: '{standing}: {count, number}',
    ru: '{standing}: {count, number}',
    es: '{standing}: {count, number}',
  },
  'recordFile.latitude': {
    en: 'True latitude',
    ru: 'Точная широта',
    es: 'Latitud real',
  },
  'recordFile.longitude': {
    en: 'True longitude',
    ru: 'Точная долгота',
    es: 'Longitud real',
  },
  'record.ownFields': {
    en: 'Your own fields',
    ru: 'Ваши поля',
    es: 'Sus propios campos',
  },
  'recordFile.unreadLoss': {
    en: '"{file}", row {row}: "{header}" says "{value}", and is not read as the outcome. If the camera failed or is gone, name that column as the outcome, or correct the visit.',
    ru: '«{file}», строка {row}: в столбце «{header}» написано «{value}», но он не считается итогом. Если камера отказала или пропала, укажите этот столбец как итог или исправьте посещение.',
    es: '"{file}", fila {row}: "{header}" dice "{value}", y no se lee como resultado. Si la cámara falló o desapareció, indique esa columna como resultado, o corrija la visita.',
  },
};
