export const flightMessages = {
  'patrol.searching': {
    en: 'Looking for the shortest flights',
    ru: 'Поиск кратчайших полётов',
    es: 'Buscando los vuelos más cortos',
  },
  'patrol.bounding': {
    en: 'Finding how much shorter they could be',
    ru: 'Оценка того, насколько они могут быть короче',
    es: 'Calculando cuánto más cortos podrían ser',
  },
  'patrol.noSites': {
    en: 'The round has no site but its base. Add the sites to fly over.',
    ru: 'В обходе нет точек, кроме базы. Добавьте точки для облёта.',
    es: 'La ronda no tiene más sitios que la base. Añada los sitios que se sobrevolarán.',
  },
  'patrol.noElevation': {
    en: 'The project has no elevation, so no altitude can be given. Bring it in on the Area screen, or with import --elevation.',
    ru: 'В проекте нет высот, поэтому высоту полёта задать нельзя. Загрузите их на экране «Территория» или командой import --elevation.',
    es: 'El proyecto no tiene elevación, así que no se puede dar ninguna altitud. Añádala en la pantalla Área o con import --elevation.',
  },
  'patrol.offTerrain': {
    en: 'The elevation covers neither the base "{site}" nor the way of its flight, so no altitude can be given.',
    ru: 'Данные о высотах не покрывают ни базу «{site}», ни путь полёта, поэтому высоту задать нельзя.',
    es: 'La elevación no cubre ni la base «{site}» ni el trayecto de su vuelo, así que no se puede dar ninguna altitud.',
  },
  'patrol.baseInNoFly': {
    en: 'The base "{site}" is in a no-fly or closed area{area}, or at its very edge. Choose another base.',
    ru: 'База «{site}» находится в бесполётной зоне или на закрытом участке{area} либо у самого края. Выберите другую базу.',
    es: 'La base «{site}» está en una zona cerrada o de exclusión aérea{area}, o en su mismo borde. Elija otra base.',
  },
  'patrol.noWayRound': {
    en: 'No way back to the base was found that keeps out of the no-fly areas at this turning radius.',
    ru: 'При таком радиусе разворота не найден путь на базу в обход бесполётных зон.',
    es: 'Con este radio de giro no se encontró un regreso a la base que evite las zonas de exclusión aérea.',
  },
  'patrol.spotTooFar': {
    en: '"{site}" is more than {distance} from the base.',
    ru: 'Точка «{site}» дальше {distance} от базы.',
    es: '«{site}» está a más de {distance} de la base.',
  },
  'patrol.planFirst': {
    en: 'Plan the flights for the round as it now is. Then you can try changes.',
    ru: 'Спланируйте полёты для обхода в его нынешнем виде. Затем можно пробовать изменения.',
    es: 'Planifique los vuelos de la ronda tal como está ahora. Después podrá probar cambios.',
  },
  'patrol.onlyAircraft': {
    en: 'With one aircraft there is no other to take its sites.',
    ru: 'Аппарат один, и передать его точки некому.',
    es: 'Con una sola aeronave no hay otra que se haga cargo de sus sitios.',
  },
  'patrol.noSuchFlight': {
    en: 'There is no flight {number}: the patrol has {count, plural, one {# flight} other {# flights}}.',
    ru: 'Полёта {number} нет: в облёте {count, plural, one {# полёт} few {# полёта} other {# полётов}}.',
    es: 'No hay vuelo {number}: la patrulla tiene {count, plural, one {# vuelo} other {# vuelos}}.',
  },
  'patrol.landedBy': {
    en: 'Flight {number} is over after {minutes, number} min. Give an earlier time.',
    ru: 'Полёт {number} заканчивается через {minutes, number} мин. Укажите более раннее время.',
    es: 'El vuelo {number} termina a los {minutes, number} min. Indique un momento anterior.',
  },
  'patrol.tooManyToMap': {
    en: 'The map is made for up to {limit} sites, and this patrol has {count}. Try single spots instead.',
    ru: 'Карта строится не более чем для {limit} точек, а в этом облёте их {count}. Пробуйте отдельные места.',
    es: 'El mapa admite hasta {limit} sitios y esta patrulla tiene {count}. Pruebe lugares concretos.',
  },
  'patrol.flight': { en: 'Flight {number}', ru: 'Полёт {number}', es: 'Vuelo {number}' },
  'patrol.flightOf': {
    en: 'Flight {number}, aircraft {aircraft}',
    ru: 'Полёт {number}, аппарат {aircraft}',
    es: 'Vuelo {number}, aeronave {aircraft}',
  },
  'patrol.newFlight': {
    en: 'New flight {number}, aircraft {aircraft}',
    ru: 'Новый полёт {number}, аппарат {aircraft}',
    es: 'Nuevo vuelo {number}, aeronave {aircraft}',
  },
  'patrol.facts': {
    en: '{sites, plural, one {# site} other {# sites}}, {distance}, {time}',
    ru: '{sites, plural, one {# точка} few {# точки} other {# точек}}, {distance}, {time}',
    es: '{sites, plural, one {# sitio} other {# sitios}}, {distance}, {time}',
  },
  'patrol.headline': {
    en: '{count, plural, =0 {No flights} one {1 flight: {distance}, {time}} other {# flights: {distance} in all, the longest {time}}}',
    ru: '{count, plural, =0 {Полётов нет} =1 {1 полёт: {distance}, {time}} one {# полёт: всего {distance}, самый долгий {time}} few {# полёта: всего {distance}, самый долгий {time}} other {# полётов: всего {distance}, самый долгий {time}}}',
    es: '{count, plural, =0 {Ningún vuelo} one {1 vuelo: {distance}, {time}} other {# vuelos: {distance} en total; el más largo, {time}}}',
  },
  'patrol.optimal': {
    en: '{count, plural, one {Proven shortest.} other {Proven: no split into # flights makes the longest shorter.}}',
    ru: '{count, plural, =1 {Доказано, что короче нельзя.} other {Доказано: при таком числе полётов (#) самый долгий короче не сделать.}}',
    es: '{count, plural, one {Demostrado: es el más corto.} other {Demostrado: ningún reparto en # vuelos acorta el más largo.}}',
  },
  'patrol.proven': {
    en: 'Proven: no {count, plural, one {order} other {split into # flights}} is better {given}.',
    ru: 'Доказано: лучшего {count, plural, =1 {порядка} other {разделения на столько же полётов}} нет {given}.',
    es: 'Demostrado: ningún {count, plural, one {orden} other {reparto en # vuelos}} es mejor {given}.',
  },
  'patrol.given.headings': {
    en: 'with {headings} evenly spaced headings at each site',
    ru: 'при {headings} равномерно распределённых курсах в каждой точке',
    es: 'con {headings} rumbos equidistantes en cada sitio',
  },
  'patrol.given.edges': {
    en: 'with {headings} evenly spaced headings at each site, touching the edge of those with a radius',
    ru: 'при {headings} равномерно распределённых курсах в каждой точке, с касанием края у точек с радиусом',
    es: 'con {headings} rumbos equidistantes en cada sitio, tocando el borde de los que tienen radio',
  },
  'patrol.given.points': {
    en: 'with {headings} evenly spaced points on the edge of each site that has a radius',
    ru: 'при {headings} равномерно распределённых местах на краю каждой точки с радиусом',
    es: 'con {headings} puntos equidistantes en el borde de cada sitio con radio',
  },
  'patrol.given.sites': {
    en: 'with these legs',
    ru: 'при таких участках пути',
    es: 'con estos tramos',
  },
  'patrol.detoursAsFound': {
    en: 'The ways round no-fly areas are the shortest found, and are not proven.',
    ru: 'Обходы бесполётных зон — кратчайшие из найденных; это не доказано.',
    es: 'Los rodeos de las zonas de exclusión son los más cortos que se encontraron, sin demostrar.',
  },
  'patrol.unproven': {
    en: 'The best found; not proven.',
    ru: 'Лучшее из найденного; не доказано.',
    es: 'Lo mejor que se encontró; sin demostrar.',
  },
  'patrol.bound': {
    en: 'At any headings, {count, plural, one {a flight over these sites} other {the longest of # flights over these sites}} could be at most {gap}% shorter.',
    ru: 'При любых курсах {count, plural, =1 {полёт над этими точками} other {самый долгий из # полётов над этими точками}} может быть короче не более чем на {gap}%.',
    es: 'Con cualquier rumbo, {count, plural, one {un vuelo sobre estos sitios} other {el más largo de # vuelos sobre estos sitios}} podría ser como mucho un {gap} % más corto.',
  },
  'patrol.undone.noFly': {
    en: 'in a no-fly or closed area, or at its very edge',
    ru: 'в бесполётной зоне, на закрытом участке или у самого края',
    es: 'en una zona cerrada o de exclusión aérea, o en su mismo borde',
  },
  'patrol.undone.noWay': {
    en: 'no way round the no-fly areas was found at this turning radius',
    ru: 'при таком радиусе разворота не найден путь в обход бесполётных зон',
    es: 'con este radio de giro no se encontró cómo rodear las zonas de exclusión aérea',
  },
  'patrol.undone.outOfRange': {
    en: 'out of range: there and back takes {time}, and a battery allows {usable}',
    ru: 'вне досягаемости: туда и обратно {time}, а батареи хватает на {usable}',
    es: 'fuera de alcance: ir y volver lleva {time} y una batería permite {usable}',
  },
  'patrol.undone.noBattery': {
    en: 'within range, but no room for it was found on the batteries',
    ru: 'в пределах досягаемости, но на имеющихся батареях места для неё не нашлось',
    es: 'al alcance, pero no se le encontró cabida con las baterías disponibles',
  },
  'patrol.undone.tooFar': {
    en: 'out of range: more than {distance} from the base',
    ru: 'вне досягаемости: дальше {distance} от базы',
    es: 'fuera de alcance: a más de {distance} de la base',
  },
  'patrol.wind.noLimit': {
    en: 'Wind, take-off and landing are not in the times, and no limit of the battery is set.',
    ru: 'Ветер, взлёт и посадка во времени не учтены, а запас хода батареи не задан.',
    es: 'Los tiempos no incluyen viento, despegue ni aterrizaje, y no se ha fijado el límite de la batería.',
  },
  'patrol.wind.reserve': {
    en: 'Wind, take-off and landing are not in the times. A reserve of {percent, number}% of each battery is kept for them.',
    ru: 'Ветер, взлёт и посадка во времени не учтены. На них оставлен резерв: {percent, number}% каждой батареи.',
    es: 'Los tiempos no incluyen viento, despegue ni aterrizaje. Para ellos se reserva el {percent, number} % de cada batería.',
  },
  'patrol.wind.noReserve': {
    en: 'Wind, take-off and landing are not in the times, and no battery reserve is kept for them. Set one before you fly.',
    ru: 'Ветер, взлёт и посадка во времени не учтены, и резерв батареи на них не оставлен. Задайте его перед полётом.',
    es: 'Los tiempos no incluyen viento, despegue ni aterrizaje, y no hay reserva de batería para ellos. Fije una antes de volar.',
  },
  'patrol.caution.high': {
    en: 'Flight {number} is above the ceiling of {ceiling} for {distance}, and up to {highest} over the ground. Legs: {legs}.',
    ru: 'Полёт {number} идёт выше потолка {ceiling} на протяжении {distance}, до {highest} над землёй. Участки: {legs}.',
    es: 'El vuelo {number} supera el techo de {ceiling} durante {distance} y llega a {highest} sobre el terreno. Tramos: {legs}.',
  },
  'patrol.caution.blind': {
    en: 'Flight {number} has no elevation under it for {distance}. Its height over the ground there is not known. Legs: {legs}.',
    ru: 'Под полётом {number} нет данных о высотах на протяжении {distance}. Высота над землёй там неизвестна. Участки: {legs}.',
    es: 'El vuelo {number} no tiene datos de elevación durante {distance}. Allí no se conoce su altura sobre el terreno. Tramos: {legs}.',
  },
  'patrol.caution.climb': {
    en: 'Flight {number} must gain an extra {climb} before it sets off, since the ground ahead rises faster than it can climb. Check that it has room to do so.',
    ru: 'В полёте {number} нужно сначала набрать ещё {climb}: местность впереди поднимается быстрее, чем аппарат. Проверьте, хватит ли для этого места.',
    es: 'El vuelo {number} debe ganar {climb} más antes de partir, porque el terreno sube más deprisa de lo que puede ascender. Compruebe que tiene espacio.',
  },
  'patrol.caution.battery': {
    en: 'With its climb and descent, flight {number} takes about {time}, which is more than a whole battery. Do not fly it so: raise the reserve, or start from higher ground.',
    ru: 'С набором высоты и снижением полёт {number} займёт около {time}, то есть больше целой батареи. Так лететь нельзя: увеличьте запас или стартуйте с более высокого места.',
    es: 'Con el ascenso y el descenso, el vuelo {number} dura unos {time}, más que una batería entera. No lo vuele así: aumente la reserva o salga de un lugar más alto.',
  },
  'patrol.caution.reserve': {
    en: 'With that extra climb, flight {number} takes about {time}, and uses some of its reserve.',
    ru: 'С этим набором высоты полёт {number} займёт около {time} и израсходует часть запаса.',
    es: 'Con ese ascenso adicional, el vuelo {number} dura unos {time} y gasta parte de su reserva.',
  },
  'patrol.caution.home': {
    en: 'The base "{site}" has no elevation. Its altitude in flight {number}, {altitude}, is only a guess, and so is that of the take-off.',
    ru: 'У базы «{site}» нет высоты. Её высота в полёте {number}, {altitude}, — лишь догадка, как и высота взлёта.',
    es: 'La base «{site}» no tiene elevación. Su altitud en el vuelo {number}, {altitude}, es solo una suposición, igual que la del despegue.',
  },
  'patrol.caution.circleNoFly': {
    en: 'The circle in which flight {number} climbs enters a no-fly or closed area. Move that circle before you fly.',
    ru: 'Круг, в котором полёт {number} набирает высоту, заходит в бесполётную или закрытую зону. Перенесите круг до вылета.',
    es: 'El círculo en el que asciende el vuelo {number} entra en una zona de exclusión o cerrada. Muévalo antes de volar.',
  },
  'patrol.caution.circleLow': {
    en: 'The circle in which flight {number} climbs clears the ground by only {clearance}. Take it higher by hand first.',
    ru: 'Круг, в котором полёт {number} набирает высоту, проходит лишь в {clearance} над землёй. Сначала поднимите аппарат вручную.',
    es: 'El círculo en el que asciende el vuelo {number} libra el terreno por solo {clearance}. Súbalo antes a mano.',
  },
  'patrol.caution.bank': {
    en: 'That turning radius at that speed means {bank}° of bank. Check both.',
    ru: 'Такой радиус разворота на такой скорости означает крен {bank}°. Проверьте оба числа.',
    es: 'Ese radio de giro a esa velocidad supone {bank}° de alabeo. Compruebe ambos.',
  },
  'patrol.withUndone': {
    en: '{flown}; {count, plural, one {# site} other {# sites}} not flown',
    ru: '{flown}; не облетается точек: {count}',
    es: '{flown}; {count, plural, one {# sitio} other {# sitios}} sin sobrevolar',
  },
  'patrol.cannotFly': {
    en: '"{site}" cannot be flown',
    ru: 'До точки «{site}» долететь нельзя',
    es: 'No se puede sobrevolar «{site}»',
  },
  'patrol.withoutIt': {
    en: 'These flights are without it.',
    ru: 'Эти полёты обходятся без неё.',
    es: 'Estos vuelos no lo incluyen.',
  },
  'patrol.notTheFlown': {
    en: 'This starts from flights that were planned just now, which may differ from those in the air. Give their folder with --flown.',
    ru: 'Расчёт исходит из только что составленных полётов, а они могут отличаться от выполняемых. Укажите папку с теми в --flown.',
    es: 'Esto parte de vuelos recién planificados, que pueden diferir de los que están en el aire. Indique su carpeta con --flown.',
  },
  'patrol.noFlownFile': {
    en: '{file} is missing, or is not a patrol that --out wrote.',
    ru: 'Файла {file} нет, или это не облёт, записанный через --out.',
    es: 'Falta {file}, o no es una patrulla escrita con --out.',
  },
  'patrol.otherFlown': {
    en: 'The flights in {file} were planned for other sites, options or ground. Give the round and the options that they were planned with.',
    ru: 'Полёты в {file} рассчитаны для других точек, параметров или местности. Укажите тот же обход и те же параметры.',
    es: 'Los vuelos de {file} se planificaron para otros sitios, opciones o terreno. Indique la ronda y las opciones con que se planificaron.',
  },
  'patrol.ignoresRules': {
    en: 'Flights pass every site of the round. They do not keep its rules of order, priorities, dates, hours or alternative spots.',
    ru: 'Полёты проходят над всеми точками обхода. Правила порядка, приоритеты, даты, часы и запасные места в них не учитываются.',
    es: 'Los vuelos pasan por todos los sitios de la ronda. No respetan sus reglas de orden, prioridades, fechas, horarios ni lugares alternativos.',
  },
  'patrol.pilotChecks': {
    en: 'No aircraft has flown these files. A pilot must check each one, and plan the take-off and landing. Altitudes are above sea level.',
    ru: 'По этим файлам ещё не летал ни один аппарат. Пилот должен проверить каждый и спланировать взлёт и посадку. Высоты даны над уровнем моря.',
    es: 'Ninguna aeronave ha volado estos archivos. Un piloto debe revisar cada uno y planificar el despegue y el aterrizaje. Las altitudes son sobre el nivel del mar.',
  },
  'patrol.manyItems': {
    en: 'The mission of flight {number} has {count} items. Check that the autopilot holds so many.',
    ru: 'Число пунктов в задании полёта {number}: {count}. Проверьте, вмещает ли столько автопилот.',
    es: 'La misión del vuelo {number} tiene {count} elementos. Compruebe que caben en el piloto automático.',
  },
  'patrol.oldFiles': {
    en: 'These files in the folder are not part of this patrol, and must not be flown with it: {files}.',
    ru: 'Эти файлы в папке не относятся к данному облёту, и лететь по ним вместе с ним нельзя: {files}.',
    es: 'Estos archivos de la carpeta no son de esta patrulla y no deben volarse con ella: {files}.',
  },
  'patrol.whereItIs': { en: 'its position', ru: 'текущее место', es: 'su posición' },
  'patrol.split.holds': {
    en: 'The patched split is still the best',
    ru: 'Поправленное разделение остаётся лучшим',
    es: 'El reparto ajustado sigue siendo el mejor',
  },
  'patrol.split.breaks': {
    en: 'The patched split is not the best',
    ru: 'Поправленное разделение не лучшее',
    es: 'El reparto ajustado no es el mejor',
  },
  'patrol.split.unknown': {
    en: 'Not known whether the patched split is the best',
    ru: 'Неизвестно, лучшее ли поправленное разделение',
    es: 'No se sabe si el reparto ajustado es el mejor',
  },
  'patrol.nothingLeft': {
    en: 'Nothing is left to fly.',
    ru: 'Лететь больше некуда.',
    es: 'No queda nada por volar.',
  },
  'patrol.gain.faults': {
    en: 'The patched flights outlast a battery. A new plan does not.',
    ru: 'На поправленные полёты не хватает батареи, а на новый план хватает.',
    es: 'Los vuelos ajustados agotan la batería. Un plan nuevo no.',
  },
  'patrol.gain.sites': {
    en: 'A new plan passes {count, plural, one {# site} other {# sites}} more than the patched plan.',
    ru: 'Новый план охватывает на {count, plural, one {# точку} few {# точки} other {# точек}} больше, чем поправленный.',
    es: 'Un plan nuevo pasa por {count, plural, one {# sitio} other {# sitios}} más que el ajustado.',
  },
  'patrol.gain.turns': {
    en: 'A new plan needs {count, plural, one {# change} other {# changes}} of battery fewer than the patched plan.',
    ru: 'В новом плане на {count, plural, one {# смену} few {# смены} other {# смен}} батарей меньше, чем в поправленном.',
    es: 'Un plan nuevo necesita {count, plural, one {# cambio} other {# cambios}} de batería menos que el ajustado.',
  },
  'patrol.gain.longest': {
    en: 'A new plan makes the longest flight {distance} shorter than the patched plan does.',
    ru: 'В новом плане самый долгий полёт на {distance} короче, чем в поправленном.',
    es: 'Un plan nuevo acorta el vuelo más largo en {distance} respecto al ajustado.',
  },
  'patrol.gain.total': {
    en: 'A new plan flies {distance} less in all than the patched plan.',
    ru: 'Новый план в сумме на {distance} короче поправленного.',
    es: 'Un plan nuevo vuela en total {distance} menos que el ajustado.',
  },
  'patrol.map.nowhere': {
    en: 'No flight can take a site anywhere near this patrol.',
    ru: 'Нигде вблизи этого облёта полёты не могут взять ещё одну точку.',
    es: 'Ningún vuelo puede incluir un sitio en los alrededores de esta patrulla.',
  },
  'patrol.map.proof': {
    en: 'Where it holds, that is proven for evenly spaced headings, and not for all.',
    ru: 'Где порядок сохраняется, это доказано для равномерно распределённых курсов, а не для любых.',
    es: 'Donde se mantiene, está demostrado para rumbos equidistantes, no para todos.',
  },
  'area.layer.noFly': { en: 'No-fly areas', ru: 'Бесполётные зоны', es: 'Exclusión aérea' },
  'area.about.noFly': {
    en: 'Patrol flights keep out',
    ru: 'Полёты их обходят',
    es: 'Los vuelos las evitan',
  },
  'area.tool.noFly': { en: 'No-fly area', ru: 'Бесполётная зона', es: 'Exclusión aérea' },
  'area.kind.noFly': { en: 'No-fly area', ru: 'Бесполётная зона', es: 'Zona de exclusión aérea' },
  'sheets.legend.noFly': { en: 'No-fly area', ru: 'Бесполётная зона', es: 'Exclusión aérea' },
  'area.effect.noFly': {
    en: 'Patrol flights keep out of it. It stops no walker.',
    ru: 'Полёты её обходят. Пешим она не мешает.',
    es: 'Los vuelos de patrulla la evitan. No impide el paso a pie.',
  },
};
