export const termMessages = {
  'task.base': { en: 'Base', ru: 'База', es: 'Base' },
  'task.park': { en: 'Vehicle', ru: 'Машина', es: 'Vehículo' },
  'task.collect': { en: 'Collect', ru: 'Снять', es: 'Retirar' },
  'task.place': { en: 'Place', ru: 'Поставить', es: 'Colocar' },
  'task.check': { en: 'Check', ru: 'Проверить', es: 'Revisar' },
  'task.replace': { en: 'Replace', ru: 'Заменить', es: 'Sustituir' },
  'team.named': { en: '{name}', ru: '{name}', es: '{name}' },
  'team.numbered': { en: 'Team {team}', ru: 'Группа {team}', es: 'Equipo {team}' },
  'plan.name': { en: 'Plan {id}', ru: 'План {id}', es: 'Plan {id}' },
  'plan.day': { en: 'Day {day}', ru: 'День {day}', es: 'Día {day}' },
  'plan.missing': {
    en: 'The project has no plan {id}. Choose another plan.',
    ru: 'В проекте нет плана {id}. Выберите другой план.',
    es: 'El proyecto no tiene el plan {id}. Elija otro plan.',
  },
  'undone.offTerrain': {
    en: 'outside the elevation data',
    ru: 'вне данных о высотах',
    es: 'fuera de los datos de elevación',
  },
  'undone.noWay': {
    en: 'no way from {base}',
    ru: 'нет пути от точки {base}',
    es: 'no hay camino desde {base}',
  },
  'undone.tooFar': {
    en: 'too far for one day',
    ru: 'слишком далеко для одного дня',
    es: 'demasiado lejos para un día',
  },
  'undone.noCamera': {
    en: 'no camera to place',
    ru: 'нет камеры для установки',
    es: 'no hay cámara que colocar',
  },
  'undone.noRoom': {
    en: 'more cameras than a team can carry',
    ru: 'камер больше, чем унесёт группа',
    es: 'más cámaras de las que puede llevar un equipo',
  },
  'undone.notDue': {
    en: 'no working day falls within its dates',
    ru: 'в её сроки нет рабочего дня',
    es: 'ningún día de trabajo cae entre sus fechas',
  },
  'undone.waits': {
    en: 'waits for a task that is not done',
    ru: 'ждёт невыполненную задачу',
    es: 'espera a una tarea que no se hace',
  },
  'undone.noTime': { en: 'no time left', ru: 'не хватило времени', es: 'no queda tiempo' },
  'undone.leftOut': { en: 'left out by hand', ru: 'исключена вручную', es: 'excluida a mano' },
};
