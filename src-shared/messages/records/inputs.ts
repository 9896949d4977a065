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
  'roundFile.unread': {
    en: '"{file}": the round takes nothing from {count, plural, one {the column} other {the columns}} {headers}. Its columns are site, task, after, cameras, priority, earliest, latest and alternatives.',
    ru: '«{file}»: обход ничего не берёт из {count, plural, =1 {столбца} other {столбцов}} {headers}. Его столбцы: site, task, after, cameras, priority, earliest, latest и alternatives.',
    es: '«{file}»: la ronda no toma nada de {count, plural, one {la columna} other {las columnas}} {headers}. Sus columnas son site, task, after, cameras, priority, earliest, latest y alternatives.',
  },
  'recordFile.unread': {
    en: '"{file}": nothing was recorded from {count, plural, one {the column} other {the columns}} {headers}. The usual columns are site, task, date, camera, outcome, stopped and note.',
    ru: '«{file}»: ничего не записано из {count, plural, one {столбца} few {столбцов} many {столбцов} other {столбцов}} {headers}. Обычные столбцы — site, task, date, camera, outcome, stopped и note.',
    es: '«{file}»: no se registró nada de {count, plural, one {la columna} other {las columnas}} {headers}. Las columnas habituales son site, task, date, camera, outcome, stopped y note.',
  },
  'records.siteMoved': {
    en: '"{site}" was moved {metres, number} m, to where its camera stands. Its earlier deployments keep their position.',
    ru: 'Точка «{site}» перенесена на {metres, number} м, туда, где стоит её камера. Прежние установки сохраняют своё положение.',
    es: '«{site}» se movió {metres, number} m, hasta donde está su cámara. Sus despliegues anteriores conservan su posición.',
  },
  'entry.offSite': {
    en: 'The camera at "{site}" stands {metres, number} m from the position of that site. Exports use its true position, and route sheets give the way to it, but plans still lead to the site. To change that, move the site to {lat}, {lon}.',
    ru: 'Камера на точке «{site}» стоит в {metres, number} м от координат этой точки. В выгрузки попадает её истинное положение, маршрутные листы показывают путь к ней, но планы по-прежнему ведут к точке. Чтобы это изменить, перенесите точку в {lat}, {lon}.',
    es: 'La cámara de «{site}» está a {metres, number} m de la posición de ese sitio. Las exportaciones usan su posición real, y las hojas de ruta indican cómo llegar a ella, pero los planes siguen llevando al sitio. Para cambiarlo, mueva el sitio a {lat}, {lon}.',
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
};
