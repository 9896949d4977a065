export const areaFileMessages = {
  'area.reading': { en: 'Reading {files}…', ru: 'Чтение: {files}…', es: 'Leyendo {files}…' },
  'geofile.damaged': {
    en: '"{file}" is damaged, cut short, or stored in a way that Trapline cannot read. Download or export it again.',
    ru: 'Файл «{file}» повреждён, обрезан или записан так, что Trapline не может его прочитать. Скачайте или экспортируйте его заново.',
    es: '«{file}» está dañado, incompleto o guardado de un modo que Trapline no puede leer. Descárguelo o expórtelo de nuevo.',
  },
  'geofile.tooLarge': {
    en: '"{file}" is larger than {megabytes, number} MB, the most that Trapline reads of such a file. Export only the part around your area.',
    ru: 'Файл «{file}» больше {megabytes, number} МБ — это предел для таких файлов. Экспортируйте только нужную территорию.',
    es: '«{file}» supera los {megabytes, number} MB, el máximo para este tipo de archivo. Exporte solo la parte que rodea su zona.',
  },
  'geofile.expandsTooFar': {
    en: '"{file}" holds too many files, or unpacks to more than {megabytes, number} MB. Unpack it yourself, and import the files that you need.',
    ru: 'В архиве «{file}» слишком много файлов, или после распаковки он больше {megabytes, number} МБ. Распакуйте его сами и загрузите нужные файлы.',
    es: '«{file}» contiene demasiados archivos u ocupa más de {megabytes, number} MB al descomprimirse. Descomprímalo e importe los archivos que necesite.',
  },
  'geofile.entities': {
    en: '"{file}" defines XML entities, which Trapline does not read. Save it again from a GIS or GPS program.',
    ru: 'В файле «{file}» объявлены сущности XML, а Trapline их не читает. Пересохраните его в ГИС или программе для GPS.',
    es: '«{file}» define entidades XML, que Trapline no lee. Guárdelo de nuevo con un programa de SIG o de GPS.',
  },
  'crs.unknown': {
    en: 'Trapline does not know the coordinate system "{crs}". Give its EPSG code, such as EPSG:32612.',
    ru: 'Система координат «{crs}» неизвестна. Укажите её код EPSG, например EPSG:32612.',
    es: 'Trapline no conoce el sistema de coordenadas «{crs}». Indique su código EPSG, por ejemplo EPSG:32612.',
  },
  'crs.needed': {
    en: '"{file}" states no coordinate system that Trapline knows. Give its EPSG code (on the command line, --crs EPSG:N), or keep its .prj file beside it.',
    ru: 'В файле «{file}» не указана известная система координат. Укажите её код EPSG (в командной строке: --crs EPSG:N) или положите рядом файл .prj.',
    es: '«{file}» no indica un sistema de coordenadas conocido. Indique su código EPSG (en la línea de órdenes, --crs EPSG:N) o deje a su lado el archivo .prj.',
  },
  'crs.doesNotFit': {
    en: 'The coordinates of "{file}" lie nowhere on Earth in the system "{crs}". Check the coordinate system.',
    ru: 'В системе «{crs}» координаты из файла «{file}» не попадают на Землю. Проверьте систему координат.',
    es: 'Las coordenadas de «{file}» no caen en la Tierra en el sistema «{crs}». Compruebe el sistema de coordenadas.',
  },
  'crs.noShift': {
    en: 'Trapline does not know how the datum of "{crs}" lies to GPS positions (WGS 84), so places may be off by up to a few hundred metres. Check them on the map.',
    ru: 'Сдвиг датума системы «{crs}» относительно координат GPS (WGS 84) неизвестен, поэтому ошибка может достигать нескольких сотен метров. Проверьте положение на карте.',
    es: 'Trapline no conoce el desplazamiento del datum de «{crs}» respecto al GPS (WGS 84), así que puede haber errores de algunos cientos de metros. Compruébelo en el mapa.',
  },
  'crs.inexact': {
    en: 'In this area, "{crs}" cannot be tied exactly to GPS positions (WGS 84). Places may be off by about {distance}, and a GIS may show them that far away. Check them on the map.',
    ru: 'В этом районе систему «{crs}» нельзя точно привязать к координатам GPS (WGS 84). Ошибка может составить около {distance}, и на столько же могут отличаться положения в ГИС. Проверьте их на карте.',
    es: 'En esta zona, «{crs}» no se puede ajustar con exactitud al GPS (WGS 84). Puede haber errores de unos {distance}, y un SIG puede mostrar los lugares a esa distancia. Compruébelos en el mapa.',
  },
  'crs.degreesAssumed': {
    en: '"{file}" states no coordinate system. Its coordinates were read as longitude and latitude (WGS 84).',
    ru: 'В файле «{file}» не указана система координат. Координаты прочитаны как долгота и широта (WGS 84).',
    es: '«{file}» no indica su sistema de coordenadas. Se leyeron como longitud y latitud (WGS 84).',
  },
  'crs.degreesInstead': {
    en: '"{file}" states the coordinate system "{crs}", which Trapline does not know. Its coordinates were read as longitude and latitude (WGS 84). Check them on the map, or export the file in WGS 84.',
    ru: 'В файле «{file}» указана неизвестная система координат «{crs}». Координаты прочитаны как долгота и широта (WGS 84). Проверьте их на карте или экспортируйте файл в WGS 84.',
    es: '«{file}» indica el sistema de coordenadas «{crs}», que Trapline no conoce. Se leyeron como longitud y latitud (WGS 84). Compruébelas en el mapa o exporte el archivo en WGS 84.',
  },
  'raster.firstBand': {
    en: '"{file}" has {count, number} bands, and only the first was read. If you need another, export it on its own.',
    ru: 'Каналов в файле «{file}»: {count, number}; прочитан только первый. Если нужен другой, экспортируйте его отдельно.',
    es: '«{file}» tiene {count, number} bandas y solo se leyó la primera. Si necesita otra, expórtela por separado.',
  },
  'raster.maskUnread': {
    en: 'A part of "{file}" is damaged. If it marked cells as having no data, they now count as values. Check the layer on the map, or export it again.',
    ru: 'Часть файла «{file}» повреждена. Если в ней были отмечены ячейки без данных, теперь они считаются значениями. Проверьте слой на карте или экспортируйте его заново.',
    es: 'Una parte de «{file}» está dañada. Si marcaba celdas sin datos, ahora cuentan como valores. Compruebe la capa en el mapa o expórtela de nuevo.',
  },
  'raster.otherMask': {
    en: 'The mask "{file}" is not of the same size as its raster. Remove it, or export the raster again.',
    ru: 'Размер маски «{file}» не совпадает с размером растра. Удалите её или экспортируйте растр заново.',
    es: 'La máscara «{file}» no tiene el tamaño de su ráster. Elimínela o exporte el ráster de nuevo.',
  },
  'raster.unknownFormat': {
    en: '"{file}" is not a raster that Trapline reads. Use a GeoTIFF, an SRTM .hgt file or an ESRI ASCII grid.',
    ru: 'Файл «{file}» — не растр, который читает Trapline. Нужен GeoTIFF, файл SRTM .hgt или сетка ESRI ASCII.',
    es: '«{file}» no es un ráster que Trapline pueda leer. Use un GeoTIFF, un archivo SRTM .hgt o una malla ASCII de ESRI.',
  },
  'raster.picture': {
    en: '"{file}" is a colour picture, and holds no heights, codes or rates. Export the layer as raw data, not as a rendered image.',
    ru: 'Файл «{file}» — цветное изображение, в нём нет высот, кодов или значений. Экспортируйте слой как данные, а не как картинку.',
    es: '«{file}» es una imagen en color, sin alturas, códigos ni tasas. Exporte la capa como datos en bruto, no como imagen.',
  },
  'raster.noPosition': {
    en: '"{file}" does not say where on Earth it lies. Export it as a GeoTIFF, or keep its .tfw file beside it.',
    ru: 'У файла «{file}» нет географической привязки. Экспортируйте его в GeoTIFF или положите рядом файл .tfw.',
    es: '«{file}» no indica dónde está situado. Expórtelo como GeoTIFF o deje a su lado el archivo .tfw.',
  },
  'raster.hgtName': {
    en: 'An .hgt file is placed by its name, such as N44W072.hgt, and "{file}" has no such name. Give it its original name.',
    ru: 'Положение файла .hgt задаётся именем вида N44W072.hgt, а у «{file}» имя другое. Верните ему исходное имя.',
    es: 'Un archivo .hgt se sitúa por su nombre, como N44W072.hgt, y «{file}» no lo tiene. Devuélvale su nombre original.',
  },
  'raster.badHeader': {
    en: 'The header of "{file}" must give ncols, nrows, xllcorner, yllcorner and cellsize as numbers. Export the grid again.',
    ru: 'В заголовке файла «{file}» должны быть числа ncols, nrows, xllcorner, yllcorner и cellsize. Экспортируйте сетку заново.',
    es: 'La cabecera de «{file}» debe dar ncols, nrows, xllcorner, yllcorner y cellsize como números. Exporte la malla de nuevo.',
  },
  'raster.wrongCount': {
    en: '"{file}" does not hold the {columns, number} × {rows, number} values that its header promises. Download or export it again.',
    ru: 'В файле «{file}» не {columns, number} × {rows, number} значений, как сказано в заголовке. Скачайте или экспортируйте его заново.',
    es: '«{file}» no contiene los {columns, number} × {rows, number} valores que anuncia su cabecera. Descárguelo o expórtelo de nuevo.',
  },
  'raster.badValue': {
    en: '"{file}", row {row} of the grid: "{value}" is not a number. Mend it, or export the grid again.',
    ru: '«{file}», строка сетки {row}: «{value}» — не число. Исправьте его или экспортируйте сетку заново.',
    es: '«{file}», fila {row} de la malla: «{value}» no es un número. Corríjalo o exporte la malla de nuevo.',
  },
  'raster.empty': {
    en: 'There is no data for this area in {files}. Check that it is the right file.',
    ru: 'Нет данных для этой территории: {files}. Проверьте, тот ли это файл.',
    es: 'No hay datos de esta zona en {files}. Compruebe que sea el archivo correcto.',
  },
  'raster.tooWide': {
    en: 'The ground in {files} spans more than one project can hold. Import the sites first, so that Trapline can keep the part around them.',
    ru: 'Территория ({files}) слишком велика для одного проекта. Сначала загрузите точки, и Trapline оставит только их окрестности.',
    es: 'El terreno de {files} abarca más de lo que cabe en un proyecto. Importe primero los sitios, para conservar solo la parte que los rodea.',
  },
  'raster.tooHigh': {
    en: '"{file}" holds a height of {value, number}, which is too high for metres. Say whether its heights are in metres or feet (on the command line, --height-unit ft).',
    ru: 'В файле «{file}» есть высота {value, number} — для метров это слишком много. Укажите, в метрах высоты или в футах (в командной строке: --height-unit ft).',
    es: '«{file}» contiene una altura de {value, number}, demasiado para ser metros. Indique si las alturas están en metros o en pies (en la línea de órdenes, --height-unit ft).',
  },
  'raster.metresAssumed': {
    en: '"{file}" is mapped in feet, but does not give the unit of its heights. They were read as metres; if they are feet, import it again with --height-unit ft.',
    ru: 'Координаты в файле «{file}» заданы в футах, а единица высот не указана. Высоты прочитаны как метры; если это футы, загрузите файл снова с --height-unit ft.',
    es: '«{file}» tiene las coordenadas en pies, pero no indica la unidad de las alturas. Se leyeron como metros; si son pies, impórtelo de nuevo con --height-unit ft.',
  },
  'raster.impossibleHeights': {
    en: '{count, plural, one {# cell} other {# cells}} of {files} had a height that no land has, and now {count, plural, one {counts} other {count}} as no data.',
    ru: '{files}: невозможная высота в {count, plural, one {# ячейке} few {# ячейках} many {# ячейках} other {# ячейки}}. Считается, что данных там нет.',
    es: '{count, plural, one {# celda de {files} tenía una altura imposible y queda} other {# celdas de {files} tenían una altura imposible y quedan}} sin datos.',
  },
  'raster.cropped': {
    en: 'The elevation in {files} is too large to use whole. It was cropped to {across} × {down} around the sites; import it again if you add sites beyond that.',
    ru: 'Рельеф ({files}) слишком велик, поэтому обрезан до {across} × {down} вокруг точек. Если добавите точки дальше, загрузите его снова.',
    es: 'La elevación de {files} es demasiado grande. Se recortó a {across} × {down} alrededor de los sitios; impórtela de nuevo si añade sitios más allá.',
  },
  'raster.coarsened': {
    en: 'There are too many cells in {files}, so they were coarsened to {distance}. For finer cells, import a smaller area, or import the sites first.',
    ru: 'Слишком много ячеек ({files}), поэтому они укрупнены до {distance}. Чтобы сохранить детали, возьмите территорию поменьше или сначала загрузите точки.',
    es: 'Hay demasiadas celdas en {files}, así que se agrandaron a {distance}. Para tener más detalle, importe una zona menor o importe antes los sitios.',
  },
  'raster.partKept': {
    en: 'The layer in {files} is too large to keep whole, and was cropped to this area. Import it again if the area grows.',
    ru: 'Слой ({files}) слишком велик и обрезан по вашей территории. Если она расширится, загрузите его снова.',
    es: 'La capa de {files} es demasiado grande y se recortó a esta zona. Impórtela de nuevo si la zona crece.',
  },
  'raster.coversPart': {
    en: 'The layer from {files} covers {percent}% of the elevation. Elsewhere it has no effect.',
    ru: 'Слой ({files}) покрывает {percent} % рельефа. На остальной территории он не учитывается.',
    es: 'La capa de {files} cubre el {percent} % de la elevación. En el resto no tiene efecto.',
  },
  'raster.notCodes': {
    en: 'Land cover needs whole codes from 0 to 65534, and the value "{value}" was found in {files}. Check that it is a land-cover map.',
    ru: 'Для покрова нужны целые коды от 0 до 65534, а найдено значение «{value}» ({files}). Проверьте, карта ли это покрова.',
    es: 'La cobertura necesita códigos enteros de 0 a 65534, y se encontró «{value}» en {files}. Compruebe que sea un mapa de cobertura.',
  },
  'raster.tooManyCodes': {
    en: 'There are {count, number} different values in {files}, too many for classes of land cover. Check that it is a land-cover map.',
    ru: 'Разных значений слишком много для классов покрова: {count, number} ({files}). Проверьте, карта ли это покрова.',
    es: 'Hay {count, number} valores distintos en {files}, demasiados para ser clases de cobertura. Compruebe que sea un mapa de cobertura.',
  },
  'raster.negativeRate': {
    en: 'A hazard rate cannot be negative, and "{value}" was found in {files}. If it stands for no data, mark it so in the file.',
    ru: 'Уровень опасности не может быть отрицательным, а найдено «{value}» ({files}). Если это «нет данных», укажите это в файле.',
    es: 'Una tasa de peligro no puede ser negativa, y se encontró «{value}» en {files}. Si significa «sin datos», márquelo así en el archivo.',
  },
  'vector.unknownFormat': {
    en: '"{file}" is not a map file that Trapline reads. Use GeoJSON, a zipped shapefile, a GeoPackage, KML, KMZ or GPX.',
    ru: 'Файл «{file}» — не векторный слой, который читает Trapline. Нужен GeoJSON, шейп-файл в архиве zip, GeoPackage, KML, KMZ или GPX.',
    es: '«{file}» no es un archivo de mapa que Trapline pueda leer. Use GeoJSON, un shapefile en zip, GeoPackage, KML, KMZ o GPX.',
  },
  'vector.skipped': {
    en: '"{file}": features with no usable position were skipped: {numbers}.',
    ru: '«{file}»: пропущены объекты без пригодных координат: {numbers}.',
    es: '«{file}»: se omitieron los elementos sin posición válida: {numbers}.',
  },
  'vector.partsSkipped': {
    en: '"{file}": parts with no usable position were left out of these features: {numbers}.',
    ru: '«{file}»: у этих объектов пропущены части без пригодных координат: {numbers}.',
    es: '«{file}»: se omitieron las partes sin posición válida de estos elementos: {numbers}.',
  },
  'vector.pointsSkipped': {
    en: '"{file}", {feature}: points with no usable position were left out: {numbers}.',
    ru: '«{file}», {feature}: пропущены вершины без пригодных координат: {numbers}.',
    es: '«{file}», {feature}: se omitieron los vértices sin posición válida: {numbers}.',
  },
  'vector.wildPoints': {
    en: '"{file}", {feature}: points that lie far from the rest of the line were left out: {points}.',
    ru: '«{file}», {feature}: пропущены вершины, далёкие от остальной линии: {points}.',
    es: '«{file}», {feature}: se omitieron los vértices alejados del resto de la línea: {points}.',
  },
  'vector.cut': {
    en: '"{file}", {feature}: the line jumps by up to {distance}, and was cut before these points: {points}. If there is a way across, draw it on the map.',
    ru: '«{file}», {feature}: в линии есть скачки до {distance}, и она разорвана перед вершинами: {points}. Если там есть проход, нарисуйте его на карте.',
    es: '«{file}», {feature}: la línea salta hasta {distance} y se cortó antes de estos vértices: {points}. Si hay paso, dibújelo en el mapa.',
  },
  'vector.feature': {
    en: 'feature {number}',
    ru: 'объект {number}',
    es: 'elemento {number}',
  },
  'vector.namedFeature': {
    en: 'feature {number} ("{name}")',
    ru: 'объект {number} («{name}»)',
    es: 'elemento {number} («{name}»)',
  },
  'vector.pointAt': {
    en: 'no. {number} ({lat}, {lon})',
    ru: '№ {number} ({lat}, {lon})',
    es: 'n.º {number} ({lat}, {lon})',
  },
  'vector.moreMended': {
    en: '"{file}": these features had such faults too: {numbers}.',
    ru: '«{file}»: такие же ошибки есть у объектов: {numbers}.',
    es: '«{file}»: estos elementos también tenían errores así: {numbers}.',
  },
  'vector.notRead': {
    en: '"{file}" has views or links to other files, which were not read: {names}. If you need them, export each as a layer of its own.',
    ru: 'В файле «{file}» есть представления или ссылки на другие файлы, они не прочитаны: {names}. Если они нужны, экспортируйте их как отдельные слои.',
    es: '«{file}» tiene vistas o enlaces a otros archivos, que no se leyeron: {names}. Si los necesita, expórtelos como capas aparte.',
  },
  'vector.stillOpen': {
    en: '"{file}" seems to be open in another program, and its latest changes may be missing. Close it there, and import it again.',
    ru: 'Похоже, файл «{file}» открыт в другой программе, и последних изменений в нём может не быть. Закройте его там и загрузите снова.',
    es: '«{file}» parece estar abierto en otro programa y pueden faltar sus últimos cambios. Ciérrelo allí e impórtelo de nuevo.',
  },
  'vector.otherTable': {
    en: '"{file}" has {rows, number} rows for {shapes, number} shapes, so names may belong to other shapes. Export the layer again.',
    ru: 'В файле «{file}» строк: {rows, number}, а фигур: {shapes, number}, поэтому названия могут относиться к другим фигурам. Экспортируйте слой заново.',
    es: '«{file}» tiene {rows, number} filas para {shapes, number} formas, así que los nombres pueden ser de otras formas. Exporte la capa de nuevo.',
  },
  'vector.noShapes': {
    en: '"{file}" has no lines or polygons. If its points are camera sites, import it as sites.',
    ru: 'В файле «{file}» нет линий или полигонов. Если в нём места камер, загрузите его как точки.',
    es: '«{file}» no tiene líneas ni polígonos. Si sus puntos son sitios de cámaras, impórtelo como sitios.',
  },
  'vector.noFlyPolygons': {
    en: '"{file}" has no polygons. A no-fly area must be one.',
    ru: 'В файле «{file}» нет полигонов. Бесполётная зона должна быть полигоном.',
    es: '«{file}» no tiene polígonos. Una zona de exclusión aérea debe ser un polígono.',
  },
  'vector.noPolygons': {
    en: '"{file}" has no polygons. A hazard layer is a raster, or polygons with a rate.',
    ru: 'В файле «{file}» нет полигонов. Слой опасности — это растр или полигоны со значением.',
    es: '«{file}» no tiene polígonos. Una capa de peligro es un ráster o polígonos con una tasa.',
  },
  'vector.leftOut': {
    en: '"{file}": {count, plural, one {# feature has} other {# features have}} a shape that this layer cannot use, such as a point, and {count, plural, one {was} other {were}} left out.',
    ru: '«{file}»: не загружены объекты, которые не подходят для этого слоя (например, точки): {count, number}.',
    es: '«{file}»: se {count, plural, one {omitió # elemento} other {omitieron # elementos}} cuya forma no sirve para esta capa, como los puntos.',
  },
  'vector.noRate': {
    en: 'Trapline cannot tell which attribute of "{file}" holds the rate per hour. Name it "rate".',
    ru: 'Непонятно, в каком атрибуте файла «{file}» записано значение в час. Назовите его «rate».',
    es: 'Trapline no sabe qué atributo de «{file}» contiene la tasa por hora. Llámelo «rate».',
  },
  'vector.badRate': {
    en: '"{file}", polygon {number}: "{key}" is "{value}". Give a rate per hour of 0 or more.',
    ru: '«{file}», полигон {number}: в «{key}» записано «{value}». Нужно значение в час, не меньше 0.',
    es: '«{file}», polígono {number}: «{key}» vale «{value}». Indique una tasa por hora de 0 o más.',
  },
  'vector.offTerrain': {
    en: 'Nothing in "{file}" lies on the elevation. Check that it is the right file, and its coordinate system.',
    ru: 'Ничто из файла «{file}» не попадает на рельеф. Проверьте файл и его систему координат.',
    es: 'Nada de «{file}» cae sobre la elevación. Compruebe el archivo y su sistema de coordenadas.',
  },
  'vector.nothingNew': {
    en: 'The project already has all of these lines and polygons, so none was added.',
    ru: 'Все эти линии и полигоны уже есть в проекте, ничего не добавлено.',
    es: 'El proyecto ya tiene todas estas líneas y polígonos, así que no se añadió nada.',
  },
  'vector.tooMany': {
    en: 'The lines and polygons would have {count, number} points in all, and a project holds {most, number}. Export only the part around your area.',
    ru: 'В линиях и полигонах получится вершин: {count, number}, а предел проекта — {most, number}. Экспортируйте только нужную территорию.',
    es: 'Las líneas y los polígonos sumarían {count, number} vértices, y en un proyecto caben {most, number}. Exporte solo la parte que rodea su zona.',
  },
  'vector.noPoints': {
    en: '"{file}" has no points. Car parks, landings and gates are points, or polygons of which the middle is taken.',
    ru: 'В файле «{file}» нет точек. Стоянки, причалы и шлагбаумы — это точки или полигоны, от которых берётся середина.',
    es: '«{file}» no tiene puntos. Los aparcamientos, embarcaderos y tranqueras son puntos, o polígonos de los que se toma el centro.',
  },
  'vector.linesLeftOut': {
    en: '"{file}": {count, plural, one {# line was} other {# lines were}} left out, as this layer holds points.',
    ru: '«{file}»: не загружены линии, так как этот слой состоит из точек: {count, number}.',
    es: '«{file}»: se {count, plural, one {omitió # línea} other {omitieron # líneas}}, porque esta capa es de puntos.',
  },
  'vector.badSpeed': {
    en: '"{file}", feature {number}: "{key}" is "{value}". Give a speed from {min} to {max} km/h, or leave it empty.',
    ru: '«{file}», объект {number}: в «{key}» записано «{value}». Нужна скорость от {min} до {max} км/ч или пустое поле.',
    es: '«{file}», elemento {number}: «{key}» vale «{value}». Indique una velocidad de {min} a {max} km/h, o déjelo vacío.',
  },
  'vector.badDates': {
    en: '"{file}", feature {number}: it is closed from "{first}" to "{last}". Give both "closed_from" and "closed_to", as 2026-03-01, or as --03-01 for every year.',
    ru: '«{file}», объект {number}: закрыт с «{first}» по «{last}». Укажите и «closed_from», и «closed_to» в виде 2026-03-01 или --03-01 для каждого года.',
    es: '«{file}», elemento {number}: está cerrado del «{first}» al «{last}». Indique «closed_from» y «closed_to» como 2026-03-01, o como --03-01 para todos los años.',
  },
  'vector.datesBackwards': {
    en: '"{file}", feature {number}: it is closed from "{first}" to "{last}", which is earlier.',
    ru: '«{file}», объект {number}: закрыт с «{first}» по «{last}», но вторая дата раньше первой.',
    es: '«{file}», elemento {number}: está cerrado del «{first}» al «{last}», que es anterior.',
  },
  'vector.falseRoads': {
    en: '{count, plural, one {# road follows} other {# roads follow}} a trail for walkers from end to end, so no vehicle is sent along {count, plural, one {it} other {them}}: {names}. If one can be driven, change its class on the Area screen.',
    ru: 'Дороги, которые целиком идут по пешей тропе ({count, number}), закрыты для машин: {names}. Если по такой дороге можно проехать, измените её класс на экране «Территория».',
    es: '{count, plural, one {# camino sigue} other {# caminos siguen}} de principio a fin un sendero peatonal, así que no se envían vehículos por ahí: {names}. Si alguno es transitable, cambie su clase en la pantalla Área.',
  },
};
