export const walkingMessages = {
  'walking.searching': {
    en: 'Working out walking times…',
    ru: 'Расчёт времени ходьбы…',
    es: 'Calculando los tiempos a pie…',
  },
  'walking.outOfMemory': {
    en: 'The computer ran out of memory: searching the terrain needs {megabytes, number} MB more. Close other programs, or work on a smaller area.',
    ru: 'Не хватило памяти: для поиска по рельефу нужно ещё {megabytes, number} МБ. Закройте другие программы или уменьшите территорию.',
    es: 'El ordenador se quedó sin memoria: la búsqueda en el terreno necesita {megabytes, number} MB más. Cierre otros programas o reduzca el área.',
  },
  'walking.noElevation': {
    en: 'This project has no elevation yet, so walking times cannot be worked out. Import an elevation file, or get terrain for the sites.',
    ru: 'В проекте ещё нет высот, поэтому время ходьбы рассчитать нельзя. Импортируйте файл высот или загрузите рельеф для точек.',
    es: 'Este proyecto aún no tiene elevación, así que no se pueden calcular los tiempos a pie. Importe un archivo de elevación o descargue el terreno de los sitios.',
  },
  'walking.where.offTerrain': {
    en: 'lies off the terrain',
    ru: 'лежит за пределами рельефа',
    es: 'queda fuera del terreno',
  },
  'walking.where.noHeight': {
    en: 'lies where the elevation has no data',
    ru: 'лежит там, где нет данных о высоте',
    es: 'queda donde no hay datos de elevación',
  },
  'walking.where.barrier': {
    en: 'lies in water, or on or inside a barrier',
    ru: 'лежит в воде, на преграде или внутри неё',
    es: 'queda en el agua, o sobre o dentro de una barrera',
  },
  'walking.where.steep': {
    en: 'lies on ground steeper than the steepest slope allowed',
    ru: 'лежит на склоне круче допустимого',
    es: 'queda en una ladera más empinada que la pendiente máxima',
  },
  'walking.where.closed': {
    en: 'lies in a closed area',
    ru: 'лежит в закрытой зоне',
    es: 'queda en una zona cerrada',
  },
  'walking.unreachable': {
    en: '"{site}" {where}, so there is no way to it.',
    ru: 'Точка «{site}» {where}, поэтому пути к ней нет.',
    es: '«{site}» {where}, así que no hay forma de llegar.',
  },
  'walking.fromShore': {
    en: '"{site}" {where}. It is reached from walkable ground {distance} away.',
    ru: 'Точка «{site}» {where}. Подход к ней — от проходимого места в {distance}.',
    es: '«{site}» {where}. Se llega desde terreno transitable a {distance}.',
  },
  'walking.cutOff': {
    en: 'There is no way between "{site}" and "{other}": barriers or steep ground lie between them.',
    ru: 'Между точками «{site}» и «{other}» нет пути: их разделяют преграды или крутые склоны.',
    es: 'No hay camino entre «{site}» y «{other}»: los separan barreras o laderas empinadas.',
  },
};
