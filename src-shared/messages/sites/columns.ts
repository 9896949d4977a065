/** What became of a table's columns, and what its rows say against each other. */
export const columnMessages = {
  'columns.series': {
    en: 'Read with the periods, cameras, failures or checks before them: {headers}.',
    ru: 'Прочитаны вместе с предыдущими периодами, камерами, отказами или проверками: {headers}.',
    es: 'Se leen con los periodos, cámaras, fallos o revisiones anteriores: {headers}.',
  },
  'columns.field': {
    en: 'Kept as your own fields: {headers}.',
    ru: 'Сохраняются как ваши поля: {headers}.',
    es: 'Se guardan como campos propios: {headers}.',
  },
  'columns.history': {
    en: 'Not read for sites, as they tell of deployments: {headers}.',
    ru: 'Для точек не читаются, так как относятся к установкам: {headers}.',
    es: 'No se leen para los sitios, pues tratan de despliegues: {headers}.',
  },
  'columns.derived': {
    en: 'Not read, as Trapline works them out: {headers}.',
    ru: 'Не читаются, так как Trapline вычисляет их сам: {headers}.',
    es: 'No se leen, pues Trapline las calcula: {headers}.',
  },
  'columns.shifting': {
    en: 'Not read, as the form changes them from one export to the next: {headers}.',
    ru: 'Не читаются, так как форма меняет их от выгрузки к выгрузке: {headers}.',
    es: 'No se leen, pues el formulario las cambia de una exportación a otra: {headers}.',
  },
  'columns.empty': { en: 'Empty: {headers}.', ru: 'Пустые: {headers}.', es: 'Vacías: {headers}.' },
  'columns.whichOne': {
    en: '"{file}": "{first}" and "{second}" could each be {meaning, select, site {the name of the site} start {the start} other {the end}}, and they differ. Name one with --column {meaning}=HEADER.',
    ru: '«{file}»: и «{first}», и «{second}» могут быть {meaning, select, site {названием точки} start {датой начала} other {датой окончания}}, но они различаются. Укажите нужный столбец через --column {meaning}=ЗАГОЛОВОК.',
    es: '«{file}»: tanto «{first}» como «{second}» podrían ser {meaning, select, site {el nombre del sitio} start {el inicio} other {el fin}}, y difieren. Indique una con --column {meaning}=ENCABEZADO.',
  },
  'importer.askWhichColumn': {
    en: '"{first}" and "{second}" could each be {meaning, select, site {the name of the site} start {the start} other {the end}}, and they differ. Choose one below.',
    ru: 'И «{first}», и «{second}» могут быть {meaning, select, site {названием точки} start {датой начала} other {датой окончания}}, но они различаются. Выберите столбец ниже.',
    es: 'Tanto «{first}» como «{second}» podrían ser {meaning, select, site {el nombre del sitio} start {el inicio} other {el fin}}, y difieren. Elija una abajo.',
  },
  'columns.unreadDates': {
    en: '"{file}": the column "{header}" holds dates that play no part in the nights. If it should, say what it means.',
    ru: '«{file}»: в столбце «{header}» есть даты, которые не учтены в числе ночей. Если их нужно учесть, укажите, что он означает.',
    es: '«{file}»: la columna «{header}» tiene fechas que no cuentan para las noches. Si deben contar, indique qué significa.',
  },
  'columns.unreadFailure': {
    en: '"{file}": the column "{header}" may tell of failures, as in "{value}", and plays no part in the nights. If it should, choose it as the outcome.',
    ru: '«{file}»: столбец «{header}», возможно, говорит об отказах (например, «{value}»), но не учтён в числе ночей. Чтобы учесть его, выберите его как исход (outcome).',
    es: '«{file}»: la columna «{header}» quizá indique fallos, como en «{value}», y no cuenta para las noches. Si debe contar, elíjala como resultado (outcome).',
  },
  'columns.startFromForm': {
    en: '"{file}" has no start date, so each deployment starts when its form was filled in ("{header}").',
    ru: 'В «{file}» нет даты начала, поэтому началом установки считается время заполнения формы («{header}»).',
    es: '«{file}» no tiene fecha de inicio, así que cada despliegue empieza cuando se llenó su formulario («{header}»).',
  },
  'columns.endFromEvent': {
    en: '"{file}": each deployment ends on its date in "{header}", though the camera may have stood longer.',
    ru: '«{file}»: установки заканчиваются датой из «{header}», хотя камеры могли стоять дольше.',
    es: '«{file}»: cada despliegue termina en su fecha de «{header}», aunque la cámara pudo seguir allí.',
  },
  'columns.periodByContent': {
    en: '"{file}": no header is known as a start or an end. "{start}" is taken as the start and "{end}" as the end, as they are the only dates and the second is always later.',
    ru: '«{file}»: заголовки начала и окончания не распознаны. Началом считается «{start}», а окончанием — «{end}»: других дат нет, и вторая всегда позже.',
    es: '«{file}»: no se reconoce ningún encabezado de inicio o de fin. Se toma «{start}» como inicio y «{end}» como fin, pues son las únicas fechas y la segunda siempre es posterior.',
  },
  'columns.noNights': {
    en: '"{file}": most deployments start and end on the same day. Check that "{start}" and "{end}" are the right columns.',
    ru: '«{file}»: большинство установок начинаются и кончаются в один день. Проверьте, те ли столбцы «{start}» и «{end}».',
    es: '«{file}»: casi todos los despliegues empiezan y terminan el mismo día. Compruebe que «{start}» y «{end}» son las columnas correctas.',
  },
  'columns.cameraLabels': {
    en: '"{file}": the values of "{header}" stand at several sites at once, so each camera is named after its site too, as in "{example}".',
    ru: '«{file}»: значения из «{header}» встречаются сразу на нескольких точках, поэтому в название камеры добавлена точка, например «{example}».',
    es: '«{file}»: los valores de «{header}» están en varios sitios a la vez, así que cada cámara lleva también el nombre de su sitio, como «{example}».',
  },
  'columns.pairedCameras': {
    en: '"{file}": the cameras in "{header}" are taken to stand beside the first, each with its own nights. If one replaced the other, give each a row with its dates.',
    ru: '«{file}»: принято, что камеры из «{header}» стояли рядом с первой, и у каждой свои ночи. Если одна заменила другую, запишите каждую отдельной строкой с её датами.',
    es: '«{file}»: se supone que las cámaras de «{header}» están junto a la primera, cada una con sus noches. Si una sustituyó a la otra, ponga cada una en una fila con sus fechas.',
  },
  'columns.unreadNights': {
    en: '"{file}": the column "{header}" has "{value}" in row {row}, which may mean fewer nights than the dates give. Only the dates are counted; give a last working day or a failure period if the camera failed.',
    ru: '«{file}»: в столбце «{header}», строка {row}, стоит «{value}»; возможно, ночей меньше, чем выходит по датам. Учтены только даты; если камера отказала, укажите последний день работы или период отказа.',
    es: '«{file}»: la columna «{header}» tiene «{value}» en la fila {row}, lo que quizá indique menos noches que las que dan las fechas. Solo cuentan las fechas; indique el último día de funcionamiento o un periodo de fallo si la cámara falló.',
  },
  'import.rowUndated': {
    en: '{where} gives its site, but its deployment was left out: {reason}.',
    ru: '{where}: точка взята, а установка пропущена: {reason}.',
    es: '{where} aporta su sitio, pero su despliegue se omitió: {reason}.',
  },
  'row.unknownStatus': {
    en: 'the status "{value}" is not understood, so the camera is taken to have worked; write "failed" or "stolen" if it did not',
    ru: 'состояние «{value}» не распознано, поэтому принято, что камера работала; если нет, напишите «отказ» или «украдена»',
    es: 'no se entiende el estado «{value}», así que se supone que la cámara funcionó; si no, escriba «fallo» o «robada»',
  },
  'row.unreadFailures': {
    en: '"{value}" is not clear as a failure period within its dates, so it takes no nights off; write it as 2026-05-04/2026-05-10',
    ru: '«{value}» не удалось однозначно прочитать как период отказа в сроке установки, поэтому ночи не вычтены; запишите его как 2026-05-04/2026-05-10',
    es: '«{value}» no se entiende como un periodo de fallo dentro de sus fechas, así que no resta noches; escríbalo como 2026-05-04/2026-05-10',
  },
  'row.lossInNote': {
    en: 'its note, "{value}", may tell of a failure, but all its nights are counted',
    ru: 'заметка «{value}», возможно, говорит об отказе, но учтены все ночи',
    es: 'su nota, «{value}», quizá indique un fallo, pero se cuentan todas sus noches',
  },
  'row.earlyLastPicture': {
    en: 'its last picture, on {date}, is {count, number} days before its end; all its nights are counted, so give a last working day if the camera had failed',
    ru: 'последний снимок сделан {date}, за {count, number} дн. до окончания; учтены все ночи, поэтому, если камера отказала, укажите последний день работы',
    es: 'su última foto, del {date}, es {count, number} días anterior a su fin; se cuentan todas sus noches, así que indique el último día de funcionamiento si la cámara falló',
  },
  'row.stoppedByPicture': {
    en: 'the camera failed or was lost, so its nights are counted up to its last picture, on {date}',
    ru: 'камера отказала или пропала, поэтому ночи учтены до последнего снимка, {date}',
    es: 'la cámara falló o se perdió, así que sus noches se cuentan hasta su última foto, del {date}',
  },
  'row.stoppedByCheck': {
    en: 'the camera failed or was lost, so its nights are counted up to its check on {date}',
    ru: 'камера отказала или пропала, поэтому ночи учтены до проверки {date}',
    es: 'la cámara falló o se perdió, así que sus noches se cuentan hasta su revisión del {date}',
  },
  'row.openDate': {
    en: 'the order of day and month in "{value}" is not known, so that date is passed over',
    ru: 'в «{value}» неизвестен порядок дня и месяца, поэтому эта дата не учтена',
    es: 'no se sabe el orden del día y el mes en «{value}», así que esa fecha no se usa',
  },
  'row.outsideDates': {
    en: 'its check or last picture, on {date}, lies outside the deployment',
    ru: 'проверка или последний снимок ({date}) не попадает в срок установки',
    es: 'su revisión o última foto, del {date}, queda fuera del despliegue',
  },
  'row.clockReset': {
    en: 'from {start} to {end} would be {count, number} nights, so the start seems to come from a clock that was reset',
    ru: 'с {start} по {end} вышло бы ночей: {count, number}; похоже, дата начала взята со сброшенных часов',
    es: 'del {start} al {end} serían {count, number} noches, así que el inicio parece venir de un reloj reiniciado',
  },
  'row.tooLong': {
    en: 'from {start} to {end} is {count, number} nights, which is unusually long; check the years',
    ru: 'с {start} по {end} выходит ночей: {count, number}, это необычно много; проверьте годы',
    es: 'del {start} al {end} son {count, number} noches, algo inusualmente largo; revise los años',
  },
  'row.farInTime': {
    en: "its start, {start}, is years from those of the other rows; check the year and the camera's clock",
    ru: 'дата начала, {start}, на годы отстоит от остальных строк; проверьте год и часы камеры',
    es: 'su inicio, {start}, dista años de los de las demás filas; revise el año y el reloj de la cámara',
  },
  'position.halfPacked': {
    en: 'only one of "{y}" and "{x}" has its degrees and minutes run together; write both the same way, with any leading zeros',
    ru: 'только в одной из координат «{y}» и «{x}» градусы и минуты слиты; запишите обе одинаково, с нулями в начале',
    es: 'solo uno de «{y}» y «{x}» tiene los grados y minutos juntos; escriba ambos igual, con sus ceros iniciales',
  },
  'table.isProject': {
    en: '"{file}" is a Trapline project, not a table. Open it as a project, or export its sites or effort and import that.',
    ru: '«{file}» — проект Trapline, а не таблица. Откройте его как проект или выгрузите из него точки либо усилие и импортируйте их.',
    es: '«{file}» es un proyecto de Trapline, no una tabla. Ábralo como proyecto, o exporte sus sitios o su esfuerzo e importe eso.',
  },
  'meaning.access': { en: 'Access notes', ru: 'Как добраться', es: 'Notas de acceso' },
  'meaning.last-picture': { en: 'Last picture', ru: 'Последний снимок', es: 'Última foto' },
  'meaning.check': { en: 'Date of a check', ru: 'Дата проверки', es: 'Fecha de revisión' },
  'meaning.failure-start': { en: 'Failure from', ru: 'Начало отказа', es: 'Fallo desde' },
  'meaning.failure-end': { en: 'Failure until', ru: 'Конец отказа', es: 'Fallo hasta' },
  'meaning.second-start': {
    en: 'Second period from',
    ru: 'Начало второго периода',
    es: 'Segundo periodo desde',
  },
  'meaning.second-end': {
    en: 'Second period until',
    ru: 'Конец второго периода',
    es: 'Segundo periodo hasta',
  },
};
