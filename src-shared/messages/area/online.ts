export const areaOnlineMessages = {
  'online.title': {
    en: 'Get terrain for these sites',
    ru: 'Загрузить местность для этих точек',
    es: 'Obtener el terreno de estos sitios',
  },
  'online.privacy': {
    en: 'This needs the internet. The services learn roughly which area you work in, but not the names or positions of your sites.',
    ru: 'Нужен интернет. Сервисы узнают примерный район работ, но не названия и координаты ваших точек.',
    es: 'Necesita internet. Los servicios sabrán aproximadamente en qué zona trabaja, pero no los nombres ni las posiciones de sus sitios.',
  },
  'online.download': { en: 'Download', ru: 'Загрузить', es: 'Descargar' },
  'online.choice.elevation': {
    en: 'Elevation (Copernicus, 30 m)',
    ru: 'Рельеф (Copernicus, 30 м)',
    es: 'Elevación (Copernicus, 30 m)',
  },
  'online.choice.landcover': {
    en: 'Land cover (ESA WorldCover, 10 m)',
    ru: 'Покров (ESA WorldCover, 10 м)',
    es: 'Cobertura del suelo (ESA WorldCover, 10 m)',
  },
  'online.choice.paths': {
    en: 'Trails, roads and rivers (OpenStreetMap)',
    ru: 'Тропы, дороги и реки (OpenStreetMap)',
    es: 'Senderos, caminos y ríos (OpenStreetMap)',
  },
  'online.replaces': {
    en: 'This replaces the layer that the project has now.',
    ru: 'Заменит слой, который сейчас есть в проекте.',
    es: 'Sustituye la capa que tiene ahora el proyecto.',
  },
  'online.margin': {
    en: 'Distance beyond the sites, in km',
    ru: 'Запас вокруг точек, км',
    es: 'Margen alrededor de los sitios, en km',
  },
  'online.address.elevation': {
    en: 'Address of Copernicus GLO-30',
    ru: 'Адрес Copernicus GLO-30',
    es: 'Dirección de Copernicus GLO-30',
  },
  'online.address.coarseElevation': {
    en: 'Address of Copernicus GLO-90',
    ru: 'Адрес Copernicus GLO-90',
    es: 'Dirección de Copernicus GLO-90',
  },
  'online.address.landcover': {
    en: 'Address of ESA WorldCover',
    ru: 'Адрес ESA WorldCover',
    es: 'Dirección de ESA WorldCover',
  },
  'online.address.paths': {
    en: 'Address of the Overpass server',
    ru: 'Адрес сервера Overpass',
    es: 'Dirección del servidor Overpass',
  },
  'online.getting.elevation': {
    en: 'Downloading elevation…',
    ru: 'Загрузка рельефа…',
    es: 'Descargando la elevación…',
  },
  'online.getting.landcover': {
    en: 'Downloading land cover…',
    ru: 'Загрузка покрова…',
    es: 'Descargando la cobertura…',
  },
  'online.getting.paths': {
    en: 'Downloading trails, roads and rivers…',
    ru: 'Загрузка троп, дорог и рек…',
    es: 'Descargando senderos, caminos y ríos…',
  },
  'online.waiting': {
    en: '{host} is busy or slow. Trying again in {seconds, number} s…',
    ru: 'Сервер {host} занят или не отвечает. Повтор через {seconds, number} с…',
    es: '{host} está ocupado o lento. Nuevo intento en {seconds, number} s…',
  },
  'online.done': {
    en: 'The terrain is saved in the project, and works offline.',
    ru: 'Местность сохранена в проекте и доступна без интернета.',
    es: 'El terreno quedó guardado en el proyecto y funciona sin conexión.',
  },
  'online.keptOwn': {
    en: 'The elevation or land cover from your own files was kept. To replace it, name it with --only.',
    ru: 'Рельеф или покров из ваших файлов сохранён. Чтобы заменить его, укажите слой в --only.',
    es: 'Se conservó la elevación o la cobertura de sus propios archivos. Para sustituirla, indíquela con --only.',
  },
  'online.coarse': {
    en: 'Part of this area is published only with 90 m cells, so its slopes are less exact.',
    ru: 'Для части территории доступны только ячейки 90 м, поэтому уклоны там менее точны.',
    es: 'Parte de esta zona solo se publica con celdas de 90 m, así que sus pendientes son menos exactas.',
  },
  'online.noLandCover': {
    en: 'No land cover was found for this area.',
    ru: 'Данных о покрове для этой территории не найдено.',
    es: 'No se encontró cobertura del suelo para esta zona.',
  },
  'online.noPaths': {
    en: 'OpenStreetMap has no trails, roads or rivers here. You can draw them on the map.',
    ru: 'В OpenStreetMap здесь нет троп, дорог и рек. Их можно нарисовать на карте.',
    es: 'OpenStreetMap no tiene senderos, caminos ni ríos aquí. Puede dibujarlos en el mapa.',
  },
  'online.noSites': {
    en: 'The project has no sites yet, so Trapline does not know which terrain to get. Add the sites first.',
    ru: 'В проекте ещё нет точек, поэтому непонятно, какую местность загружать. Сначала добавьте точки.',
    es: 'El proyecto aún no tiene sitios, así que Trapline no sabe qué terreno obtener. Añada primero los sitios.',
  },
  'online.tooWide': {
    en: 'The sites and the margin span more than about {distance} by {distance}, too much to download. "{site}" lies farthest out: check its position, or split the survey into several projects.',
    ru: 'Точки с запасом занимают больше {distance} × {distance} — столько загрузить нельзя. Дальше всех лежит «{site}»: проверьте её координаты или разделите учёт на несколько проектов.',
    es: 'Los sitios y el margen abarcan más de unos {distance} por {distance}, demasiado para descargar. «{site}» es el más alejado: compruebe su posición o divida el muestreo en varios proyectos.',
  },
  'online.noLand': {
    en: '{host} has no elevation for this area. Check that the sites lie on land, and that the address of the service is right.',
    ru: 'На сервере {host} нет рельефа этой территории. Проверьте, что точки лежат на суше и адрес сервиса верен.',
    es: '{host} no tiene elevación de esta zona. Compruebe que los sitios estén en tierra y que la dirección del servicio sea correcta.',
  },
  'online.badAddress': {
    en: '"{address}" is not a web address. It should begin with https://.',
    ru: '«{address}» — не веб-адрес. Он должен начинаться с https://.',
    es: '«{address}» no es una dirección web. Debe empezar por https://.',
  },
  'online.offline': {
    en: 'Trapline cannot reach {host}; this computer seems to be offline. Connect and try again, or import terrain files. Nothing was changed.',
    ru: 'Нет связи с {host}: похоже, компьютер не подключён к интернету. Подключитесь и повторите или загрузите файлы местности. Ничего не изменено.',
    es: 'Trapline no puede conectar con {host}; parece que el equipo no tiene conexión. Conéctese e inténtelo de nuevo, o importe archivos de terreno. No se cambió nada.',
  },
  'online.timeOut': {
    en: '{host} did not answer in time. Try again later. Nothing was changed.',
    ru: 'Сервер {host} не ответил вовремя. Повторите позже. Ничего не изменено.',
    es: '{host} no respondió a tiempo. Inténtelo más tarde. No se cambió nada.',
  },
  'online.broken': {
    en: 'The connection to {host} failed ({detail}). Try again later. Nothing was changed.',
    ru: 'Соединение с {host} прервалось ({detail}). Повторите позже. Ничего не изменено.',
    es: 'Falló la conexión con {host} ({detail}). Inténtelo más tarde. No se cambió nada.',
  },
  'online.busy': {
    en: '{host} is too busy (status {status}). Try again in a few minutes, or leave that layer out. Nothing was changed.',
    ru: 'Сервер {host} перегружен (код {status}). Повторите через несколько минут или не загружайте этот слой. Ничего не изменено.',
    es: '{host} está saturado (código {status}). Inténtelo en unos minutos u omita esa capa. No se cambió nada.',
  },
  'online.proxyFailed': {
    en: 'The connection to {host} through the proxy {proxy} failed ({detail}). Check the proxy settings and try again. Nothing was changed.',
    ru: 'Не удалось соединиться с {host} через прокси-сервер {proxy} ({detail}). Проверьте настройки прокси и повторите. Ничего не изменено.',
    es: 'Falló la conexión con {host} a través del proxy {proxy} ({detail}). Compruebe los ajustes del proxy e inténtelo de nuevo. No se cambió nada.',
  },
  'online.proxyPassword': {
    en: 'The proxy {proxy} asks for a name and password. Set the environment variable HTTPS_PROXY to http://name:password@{proxy} and start Trapline again. Nothing was changed.',
    ru: 'Прокси-сервер {proxy} требует имя и пароль. Задайте переменной окружения HTTPS_PROXY значение http://имя:пароль@{proxy} и запустите Trapline снова. Ничего не изменено.',
    es: 'El proxy {proxy} pide nombre y contraseña. Dé a la variable de entorno HTTPS_PROXY el valor http://nombre:contraseña@{proxy} e inicie Trapline de nuevo. No se cambió nada.',
  },
  'online.badProxy': {
    en: 'Trapline cannot use the proxy in "{setting}". It takes an HTTP or HTTPS proxy, such as http://proxy.example:3128. Nothing was changed.',
    ru: 'Trapline не может использовать прокси-сервер из «{setting}». Подходят HTTP и HTTPS, например http://proxy.example:3128. Ничего не изменено.',
    es: 'Trapline no puede usar el proxy de «{setting}». Admite un proxy HTTP o HTTPS, como http://proxy.example:3128. No se cambió nada.',
  },
  'online.refused': {
    en: '{host} refused the request (status {status}). Check the address of the service. Nothing was changed.',
    ru: 'Сервер {host} отклонил запрос (код {status}). Проверьте адрес сервиса. Ничего не изменено.',
    es: '{host} rechazó la solicitud (código {status}). Compruebe la dirección del servicio. No se cambió nada.',
  },
  'online.badAnswer': {
    en: '{host} sent something other than map data. Check the address, and whether the network wants you to sign in. Nothing was changed.',
    ru: 'Сервер {host} прислал не картографические данные. Проверьте адрес и не требует ли сеть авторизации. Ничего не изменено.',
    es: '{host} envió algo que no son datos de mapa. Compruebe la dirección y si la red pide iniciar sesión. No se cambió nada.',
  },
  'online.queryFailed': {
    en: '{host} could not finish the search for trails ("{remark}"). Try again later, or with a smaller margin. Nothing was changed.',
    ru: 'Сервер {host} не смог завершить поиск троп («{remark}»). Повторите позже или уменьшите запас. Ничего не изменено.',
    es: '{host} no pudo terminar la búsqueda de senderos («{remark}»). Inténtelo más tarde o con un margen menor. No se cambió nada.',
  },
};
