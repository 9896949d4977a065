export const actionMessages = {
  'sheets.open': {
    en: 'Print route sheets',
    ru: 'Печать листов',
    es: 'Imprimir hojas de ruta',
  },
  'sheets.title': { en: 'Route sheets', ru: 'Маршрутные листы', es: 'Hojas de ruta' },
  'sheets.preview': {
    en: 'Preview of the sheets',
    ru: 'Предварительный просмотр листов',
    es: 'Vista previa de las hojas',
  },
  'sheets.print': { en: 'Print', ru: 'Печать', es: 'Imprimir' },
  'sheets.savePdf': { en: 'Save as PDF', ru: 'Сохранить в PDF', es: 'Guardar como PDF' },
  'sheets.retry': {
    en: 'Draw the sheets again',
    ru: 'Построить листы заново',
    es: 'Volver a dibujar las hojas',
  },
  'sheets.drawing': {
    en: 'Drawing the route sheets…',
    ru: 'Строятся маршрутные листы…',
    es: 'Dibujando las hojas de ruta…',
  },
  'sheets.preparing': {
    en: 'Preparing page {page} of {pages} for the printer…',
    ru: 'Готовится к печати страница {page} из {pages}…',
    es: 'Preparando la página {page} de {pages} para imprimir…',
  },
  'sheets.pageCount': {
    en: '{count, plural, one {# page} other {# pages}}, in black and white',
    ru: '{count, plural, one {# чёрно-белая страница} few {# чёрно-белые страницы} many {# чёрно-белых страниц} other {# чёрно-белой страницы}}',
    es: '{count, plural, one {# página} other {# páginas}}, en blanco y negro',
  },
  'sheets.which': { en: 'Which sheets', ru: 'Какие листы', es: 'Qué hojas' },
  'sheets.all': {
    en: 'All, with the overview',
    ru: 'Все, со сводкой',
    es: 'Todas, con el resumen',
  },
  'sheets.changedOnly': {
    en: 'Those that changed',
    ru: 'Только изменившиеся',
    es: 'Las que han cambiado',
  },
  'sheets.gpsFiles': { en: 'GPS files', ru: 'Файлы для GPS', es: 'Archivos GPS' },
  'sheets.file.gpx': {
    en: 'GPX, for a handheld GPS',
    ru: 'GPX — для навигатора',
    es: 'GPX, para un GPS de mano',
  },
  'sheets.file.kml': {
    en: 'KML, for Google Earth',
    ru: 'KML — для Google Earth',
    es: 'KML, para Google Earth',
  },
  'sheets.file.geojson': {
    en: 'GeoJSON, for QGIS',
    ru: 'GeoJSON — для QGIS',
    es: 'GeoJSON, para QGIS',
  },
  'sheets.file.csv': {
    en: 'Table of stops to fill in (CSV)',
    ru: 'Таблица остановок для заполнения (CSV)',
    es: 'Tabla de paradas para rellenar (CSV)',
  },
  'sheets.settings': { en: 'Sheet settings', ru: 'Настройки листов', es: 'Ajustes de las hojas' },
  'sheets.paper': { en: 'Paper', ru: 'Бумага', es: 'Papel' },
  'sheets.paper.a4': { en: 'A4', ru: 'A4', es: 'A4' },
  'sheets.paper.letter': { en: 'Letter', ru: 'Letter', es: 'Carta' },
  'sheets.asInApp': { en: 'As in the app', ru: 'Как в программе', es: 'Como en la aplicación' },
  'sheets.positionFormat': {
    en: 'Positions and map grid',
    ru: 'Координаты и сетка карты',
    es: 'Coordenadas y cuadrícula',
  },
  'sheets.positionFormatHint': {
    en: 'Decimal degrees are always printed too.',
    ru: 'Десятичные градусы печатаются всегда.',
    es: 'Los grados decimales se imprimen siempre.',
  },
  'sheets.contactsHint': {
    en: 'Names, phone numbers, radio channel',
    ru: 'Имена, телефоны, канал рации',
    es: 'Nombres, teléfonos, canal de radio',
  },
  'sheets.noContacts': {
    en: 'The sheets have no emergency contacts yet. Add them in the sheet settings.',
    ru: 'На листах пока нет контактов для экстренной связи. Добавьте их в настройках листов.',
    es: 'Las hojas aún no tienen contactos de emergencia. Añádalos en los ajustes de las hojas.',
  },
  'sheets.noSuchDay': {
    en: 'Plan {id} has no route for team {team} on day {day}. Choose another sheet.',
    ru: 'В плане {id} нет маршрута для группы {team} в день {day}. Выберите другой лист.',
    es: 'El plan {id} no tiene ruta para el equipo {team} el día {day}. Elija otra hoja.',
  },
  'sheets.missingCharacters': {
    en: 'The fonts of the route sheets lack {characters}, so the nearest Latin letters are printed instead. Check that those names and notes can still be read, or rewrite them.',
    ru: 'В шрифтах маршрутных листов нет знаков {characters}: вместо них напечатаны близкие латинские буквы. Проверьте, понятны ли эти названия и заметки, или перепишите их.',
    es: 'Las fuentes de las hojas de ruta no tienen {characters}; en su lugar se imprimen las letras latinas más parecidas. Compruebe que esos nombres y notas aún se entienden, o escríbalos de otro modo.',
  },
  'sheets.gpxTooFull': {
    en: 'The GPX file has {waypoints, number} waypoints and {tracks, number} tracks, and an older handheld holds {mostWaypoints, number} and {mostTracks, number}. For such a unit, choose one day among the route sheets in the app, and save its GPX file.',
    ru: 'В файле GPX путевых точек: {waypoints, number}, треков: {tracks, number}, а старый навигатор вмещает {mostWaypoints, number} и {mostTracks, number}. Для такого прибора выберите в программе маршрутный лист одного дня и сохраните его файл GPX.',
    es: 'El archivo GPX tiene {waypoints, number} puntos y {tracks, number} tracks, y un GPS antiguo admite {mostWaypoints, number} y {mostTracks, number}. Para ese aparato, elija un solo día entre las hojas de ruta de la aplicación y guarde su archivo GPX.',
  },
};
