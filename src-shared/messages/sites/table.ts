export const tableMessages = {
  'table.empty': {
    en: '"{file}" is empty, or has only its headers. It needs a row of headers, and rows under it.',
    ru: 'Файл «{file}» пуст или содержит только заголовки. Нужна строка заголовков и строки под ней.',
    es: '«{file}» está vacío o solo tiene encabezados. Necesita una fila de encabezados y filas debajo.',
  },
  'table.notTable': {
    en: '"{file}" is not a table. Save it as CSV or XLSX.',
    ru: '«{file}» — не таблица. Сохраните файл как CSV или XLSX.',
    es: '«{file}» no es una tabla. Guárdelo como CSV o XLSX.',
  },
  'table.badWorkbook': {
    en: '"{file}" cannot be read as a spreadsheet: it is damaged, has a password, or is another kind of file. Save it again as XLSX or CSV.',
    ru: '«{file}» не читается как таблица: файл повреждён, защищён паролем или другого типа. Сохраните его заново как XLSX или CSV.',
    es: '«{file}» no se puede leer como hoja de cálculo: está dañado, tiene contraseña o es de otro tipo. Guárdelo de nuevo como XLSX o CSV.',
  },
  'table.tooLarge': {
    en: '"{file}" is larger than {limit, number} MB, the most that a table may be. Split it, or delete the columns that are not needed.',
    ru: '«{file}» больше {limit, number} МБ — это предел для таблицы. Разделите файл или удалите лишние столбцы.',
    es: '«{file}» supera los {limit, number} MB, el máximo para una tabla. Divídalo o elimine las columnas que no hagan falta.',
  },
  'table.tooManyRows': {
    en: '"{file}" has more than {limit, number} rows, the most that a table may have. Split it into several files.',
    ru: 'В «{file}» больше {limit, number} строк — это предел для таблицы. Разделите её на несколько файлов.',
    es: '«{file}» tiene más de {limit, number} filas, el máximo para una tabla. Divídalo en varios archivos.',
  },
  'table.openQuote': {
    en: '"{file}", row {row}: a quotation mark opens a value and is never closed. Close it or remove it.',
    ru: '«{file}», строка {row}: кавычка открыта и не закрыта. Закройте или удалите её.',
    es: '«{file}», fila {row}: unas comillas abren un valor y no se cierran. Ciérrelas o quítelas.',
  },
  'table.overflow': {
    en: '"{file}", row {row}: there are more cells than headers, up to "{value}". Put quotation marks round a value that holds a comma.',
    ru: '«{file}», строка {row}: ячеек больше, чем заголовков, вплоть до «{value}». Значение с запятой нужно взять в кавычки.',
    es: '«{file}», fila {row}: hay más celdas que encabezados, hasta «{value}». Ponga entre comillas el valor que contenga una coma.',
  },
  'table.noColumn': {
    en: '"{file}" has no column "{column}". Its headers are {headers}. Add the column, or rename one.',
    ru: 'В «{file}» нет столбца «{column}». Заголовки в файле: {headers}. Добавьте столбец или переименуйте один из них.',
    es: '«{file}» no tiene la columna «{column}». Sus encabezados son {headers}. Añada la columna o cambie el nombre de una.',
  },
  'table.whichSheet': {
    en: '"{file}" has several sheets that could be meant: {names}. Name one with --sheet.',
    ru: 'В «{file}» несколько подходящих листов: {names}. Укажите нужный через --sheet.',
    es: '«{file}» tiene varias hojas posibles: {names}. Indique una con --sheet.',
  },
  'table.noSuchSheet': {
    en: '"{file}" has no sheet "{sheet}". It has {names}.',
    ru: 'В «{file}» нет листа «{sheet}». Есть листы: {names}.',
    es: '«{file}» no tiene la hoja «{sheet}». Tiene {names}.',
  },
  'table.encoding': {
    en: '"{file}" does not state its encoding, and was read as {encoding}. If "{example}" looks wrong, save the file as UTF-8.',
    ru: 'Кодировка «{file}» не указана, файл прочитан как {encoding}. Если «{example}» выглядит неверно, сохраните файл в UTF-8.',
    es: '«{file}» no indica su codificación y se leyó como {encoding}. Si «{example}» se ve mal, guarde el archivo como UTF-8.',
  },
  'table.badEncoding': {
    en: '"{encoding}" is not an encoding that Trapline knows. Give one such as windows-1250.',
    ru: 'Кодировка «{encoding}» неизвестна. Укажите, например, windows-1251.',
    es: '«{encoding}» no es una codificación conocida. Indique una como windows-1252.',
  },
  'date.ambiguous': {
    en: '"{file}", row {row}: in "{value}" the day cannot be told from the month. Give --date-order dmy, mdy or ymd, or write the dates as 2026-05-04.',
    ru: '«{file}», строка {row}: в «{value}» не отличить день от месяца. Укажите --date-order dmy, mdy или ymd либо запишите даты как 2026-05-04.',
    es: '«{file}», fila {row}: en «{value}» no se distingue el día del mes. Indique --date-order dmy, mdy o ymd, o escriba las fechas como 2026-05-04.',
  },
  'date.yearFirst': {
    en: '"{file}", row {row}: "{value}" and the other dates may begin with the year. Give --date-order dmy, mdy or ymd, or write the dates as 2026-05-04.',
    ru: '«{file}», строка {row}: «{value}» и остальные даты могут начинаться с года. Укажите --date-order dmy, mdy или ymd либо запишите даты как 2026-05-04.',
    es: '«{file}», fila {row}: «{value}» y las demás fechas podrían empezar por el año. Indique --date-order dmy, mdy o ymd, o escriba las fechas como 2026-05-04.',
  },
  'date.mixed': {
    en: '"{file}" has day and month in two orders: "{other}" in row {otherRow} and "{value}" in row {row}. Write all the dates one way.',
    ru: 'В «{file}» день и месяц идут в разном порядке: «{other}» в строке {otherRow} и «{value}» в строке {row}. Запишите все даты одинаково.',
    es: '«{file}» tiene el día y el mes en dos órdenes: «{other}» en la fila {otherRow} y «{value}» en la fila {row}. Escriba todas las fechas igual.',
  },
  'date.notInOrder': {
    en: '"{file}", row {row}: "{value}" is not a date in the order {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}. Choose another order, or correct the row.',
    ru: '«{file}», строка {row}: «{value}» — не дата в порядке {order, select, dmy {день, месяц, год} mdy {месяц, день, год} other {год, месяц, день}}. Выберите другой порядок или исправьте строку.',
    es: '«{file}», fila {row}: «{value}» no es una fecha en el orden {order, select, dmy {día, mes, año} mdy {mes, día, año} other {año, mes, día}}. Elija otro orden o corrija la fila.',
  },
};
