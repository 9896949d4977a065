export const backupMessages = {
  'backup.none': {
    en: 'There are no backups of this project yet.',
    ru: 'Резервных копий этого проекта пока нет.',
    es: 'Aún no hay copias de este proyecto.',
  },
  'backup.where': {
    en: 'A backup is made on each day that you work on the project. Each is an ordinary project, kept in {folder}',
    ru: 'Копия создаётся в каждый день работы с проектом. Это обычные проекты, они лежат в папке {folder}',
    es: 'Se hace una copia cada día que trabaja en el proyecto. Son proyectos normales, guardados en {folder}',
  },
  'backup.make': { en: 'Back up now', ru: 'Создать копию', es: 'Hacer una copia ahora' },
  'backup.restore': { en: 'Restore', ru: 'Восстановить', es: 'Restaurar' },
  'backup.restoreFrom': {
    en: 'Restore the backup of {time}',
    ru: 'Восстановить копию от {time}',
    es: 'Restaurar la copia del {time}',
  },
  'backup.confirm': {
    en: 'The project goes back to how it was on {time}. Its present state is kept among the backups.',
    ru: 'Проект вернётся к состоянию на {time}. Нынешнее состояние сохранится среди копий.',
    es: 'El proyecto vuelve a como estaba el {time}. Su estado actual se guarda entre las copias.',
  },
  'backup.restored': {
    en: 'The backup was restored.',
    ru: 'Копия восстановлена.',
    es: 'Se restauró la copia.',
  },
  'backup.size': { en: '{megabytes} MB', ru: '{megabytes} МБ', es: '{megabytes} MB' },
  'backup.sites': {
    en: '{count, plural, =0 {No sites} one {# site} other {# sites}}',
    ru: '{count, plural, =0 {Нет точек} one {# точка} few {# точки} other {# точек}}',
    es: '{count, plural, =0 {Sin sitios} one {# sitio} other {# sitios}}',
  },
  'backup.visits': {
    en: '{count, plural, one {# visit, on {date}} other {# visits, the last on {date}}}',
    ru: '{count, plural, =1 {# посещение, {date}} one {# посещение, последнее {date}} few {# посещения, последнее {date}} other {# посещений, последнее {date}}}',
    es: '{count, plural, one {# visita, el {date}} other {# visitas, la última el {date}}}',
  },
  'backup.noVisits': { en: 'no visits', ru: 'нет посещений', es: 'sin visitas' },
  'backup.imported': {
    en: '{count, plural, one {# imported deployment} other {# imported deployments}}',
    ru: '{count, plural, one {# импортированная установка} few {# импортированные установки} other {# импортированных установок}}',
    es: '{count, plural, one {# despliegue importado} other {# despliegues importados}}',
  },
  'backup.plans': {
    en: '{count, plural, =0 {no plans} one {# plan} other {# plans}}',
    ru: '{count, plural, =0 {нет планов} one {# план} few {# плана} other {# планов}}',
    es: '{count, plural, =0 {sin planes} one {# plan} other {# planes}}',
  },
  'backup.unreadable': {
    en: 'This backup cannot be read.',
    ru: 'Эту копию не удаётся прочитать.',
    es: 'No se puede leer esta copia.',
  },
  'backup.occasion.daily': { en: 'Daily', ru: 'Ежедневная', es: 'Diaria' },
  'backup.occasion.closing': { en: 'On closing', ru: 'При закрытии', es: 'Al cerrar' },
  'backup.occasion.manual': { en: 'Made by you', ru: 'Создана вами', es: 'Hecha por usted' },
  'backup.occasion.migration': {
    en: 'Before an update',
    ru: 'Перед обновлением',
    es: 'Antes de actualizar',
  },
  'backup.occasion.restore': {
    en: 'Before a restore',
    ru: 'Перед восстановлением',
    es: 'Antes de restaurar',
  },
  'backup.occasion.merge': {
    en: 'Before a merge',
    ru: 'Перед объединением',
    es: 'Antes de combinar',
  },
  'backup.missing': {
    en: 'The backup "{name}" is no longer there. Choose another.',
    ru: 'Копии «{name}» больше нет. Выберите другую.',
    es: 'La copia "{name}" ya no existe. Elija otra.',
  },
  'backup.damaged': {
    en: 'The backup "{name}" is damaged, so nothing was changed. Choose another.',
    ru: 'Копия «{name}» повреждена, поэтому ничего не изменено. Выберите другую.',
    es: 'La copia "{name}" está dañada, así que no se cambió nada. Elija otra.',
  },
  'backup.projectSynced': {
    en: '{service} may upload this project, with the positions of the cameras, because it is in "{folder}". If they must stay secret, move the project out of that folder.',
    ru: '{service} может выгрузить этот проект вместе с координатами камер, так как он лежит в «{folder}». Если они должны остаться в тайне, перенесите проект из этой папки.',
    es: '{service} puede subir este proyecto, con las posiciones de las cámaras, porque está en «{folder}». Si deben seguir en secreto, saque el proyecto de esa carpeta.',
  },
  'backup.folderSynced': {
    en: '{service} may upload "{folder}", where Trapline keeps backups and new projects, with the positions of the cameras. If they must stay secret, turn off syncing for that folder.',
    ru: '{service} может выгрузить папку «{folder}», где Trapline хранит резервные копии и новые проекты с координатами камер. Если они должны остаться в тайне, отключите синхронизацию этой папки.',
    es: '{service} puede subir «{folder}», donde Trapline guarda las copias y los proyectos nuevos, con las posiciones de las cámaras. Si deben seguir en secreto, desactive la sincronización de esa carpeta.',
  },
  'backup.failed': {
    en: 'No backup could be made in "{folder}". Check that its disk has room and can be written to.',
    ru: 'Не удалось создать резервную копию в «{folder}». Проверьте, есть ли на диске место и доступен ли он для записи.',
    es: 'No se pudo hacer una copia en "{folder}". Compruebe que el disco tiene espacio y admite escritura.',
  },
};
