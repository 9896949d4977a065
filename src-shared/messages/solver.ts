export const solverMessages = {
  'solver.searching': {
    en: 'Looking for the shortest route…',
    ru: 'Поиск кратчайшего маршрута…',
    es: 'Buscando la ruta más corta…',
  },
  'solver.notFound': {
    en: 'No route was found in time, though one may exist. Give a longer --time-limit.',
    ru: 'Маршрут не найден за отведённое время, но он может существовать. Увеличьте --time-limit.',
    es: 'No se encontró una ruta a tiempo, aunque puede existir. Aumente --time-limit.',
  },
  'solver.cycle': {
    en: 'No route exists: "before" has a cycle through {count, plural, one {stop} other {stops}} {stops}. Remove one of its pairs.',
    ru: 'Маршрута не существует: в «before» есть цикл через {count, plural, =1 {остановку} other {остановки}} {stops}. Уберите одну из его пар.',
    es: 'No existe ninguna ruta: «before» tiene un ciclo por {count, plural, one {la parada} other {las paradas}} {stops}. Quite uno de sus pares.',
  },
  'solver.orderAtEnds': {
    en: 'No route exists: "before" puts stop {first} ahead of stop {second}, but nothing can come ahead of the base or after the end. Remove that pair, or change "starts" or "end".',
    ru: 'Маршрута не существует: «before» ставит остановку {first} раньше остановки {second}, но ничто не может идти до базы или после конца. Уберите эту пару либо измените «starts» или «end».',
    es: 'No existe ninguna ruta: «before» pone la parada {first} antes de la {second}, pero nada puede ir antes de la base ni después del final. Quite ese par o cambie «starts» o «end».',
  },
  'solver.rivals': {
    en: 'No route exists: it would have to visit stops {stops}, and "oneOf" or "starts" allows only one of them. Name just one in "before" and "end".',
    ru: 'Маршрута не существует: он должен пройти остановки {stops}, а «oneOf» или «starts» допускает лишь одну из них. Оставьте в «before» и «end» только одну.',
    es: 'No existe ninguna ruta: tendría que visitar las paradas {stops}, y «oneOf» o «starts» solo admite una. Nombre solo una en «before» y «end».',
  },
  'solver.noWayTo': {
    en: 'No route exists: there is no way from the base to {count, plural, one {stop} other {stops}} {stops}. Check "maxLeg" and the nulls in "times".',
    ru: 'Маршрута не существует: нет пути от базы до {count, plural, =1 {остановки} other {остановок}} {stops}. Проверьте «maxLeg» и значения null в «times».',
    es: 'No existe ninguna ruta: no hay camino de la base a {count, plural, one {la parada} other {las paradas}} {stops}. Revise «maxLeg» y los null de «times».',
  },
  'solver.noWayFrom': {
    en: 'No route exists: there is no way from {count, plural, one {stop} other {stops}} {stops} to the end of the route. Check "maxLeg" and the nulls in "times".',
    ru: 'Маршрута не существует: нет пути от {count, plural, =1 {остановки} other {остановок}} {stops} до конца маршрута. Проверьте «maxLeg» и значения null в «times».',
    es: 'No existe ninguna ruta: no hay camino de {count, plural, one {la parada} other {las paradas}} {stops} al final de la ruta. Revise «maxLeg» y los null de «times».',
  },
  'solver.tooFewCameras': {
    en: 'No route exists: too few cameras. "change" needs {needed, number} from the base, and "spares" is {spares, number}. Raise "spares", or place fewer.',
    ru: 'Маршрута не существует: не хватает камер. Для «change» нужно взять с базы {needed, number}, а «spares» равно {spares, number}. Увеличьте «spares» или ставьте меньше камер.',
    es: 'No existe ninguna ruta: faltan cámaras. «change» necesita {needed, number} de la base y «spares» es {spares, number}. Aumente «spares» o coloque menos.',
  },
  'solver.tooManyCameras': {
    en: 'No route exists: the load of cameras at its start or end would be {needed, number}, and "carry" is {carry, number}. Raise "carry", or even out "change".',
    ru: 'Маршрута не существует: в начале или в конце пришлось бы нести камер: {needed, number}, а «carry» равно {carry, number}. Увеличьте «carry» или уравновесьте «change».',
    es: 'No existe ninguna ruta: la carga de cámaras al salir o al llegar sería {needed, number} y «carry» es {carry, number}. Aumente «carry» o equilibre «change».',
  },
  'solver.changeTooLarge': {
    en: 'No route exists: the "change" at stop {stop} is more than "carry", which is {carry, number}. Raise "carry".',
    ru: 'Маршрута не существует: «change» на остановке {stop} больше, чем «carry» ({carry, number}). Увеличьте «carry».',
    es: 'No existe ninguna ruta: el «change» de la parada {stop} supera «carry», que es {carry, number}. Aumente «carry».',
  },
  'solver.noOrder': {
    en: 'No route exists: every order of the stops needs a leg that is not allowed, or breaks the loads or "before". Loosen one of the rules.',
    ru: 'Маршрута не существует: при любом порядке остановок нужен недопустимый переход либо нарушается загрузка или «before». Ослабьте одно из правил.',
    es: 'No existe ninguna ruta: todo orden de las paradas necesita un tramo no permitido, o incumple las cargas o «before». Relaje alguna regla.',
  },
  'solveFile.notJson': {
    en: '"{file}" is not valid JSON ({detail}). Mend it and try again.',
    ru: '«{file}» — не правильный JSON ({detail}). Исправьте файл и повторите.',
    es: '«{file}» no es un JSON válido ({detail}). Corríjalo e inténtelo de nuevo.',
  },
  'solveFile.tooLarge': {
    en: '"{file}" is too large. The limit for "times" is {limit, number} stops; split the problem.',
    ru: 'Файл «{file}» слишком велик. Предел числа остановок в «times» — {limit, number}; разделите задачу.',
    es: '«{file}» es demasiado grande. El límite de «times» es de {limit, number} paradas; divida el problema.',
  },
  'solveFile.tooManyStops': {
    en: '{file}: "times" has {size, number} stops, and the limit is {limit, number}. Split the problem.',
    ru: '{file}: остановок в «times» — {size, number}, а предел — {limit, number}. Разделите задачу.',
    es: '{file}: «times» tiene {size, number} paradas y el límite es {limit, number}. Divida el problema.',
  },
  'solveFile.noTimes': {
    en: '{file}: "times" is missing. Give a JSON object whose "times" is a square matrix of costs.',
    ru: '{file}: нет ключа «times». Нужен объект JSON, в котором «times» — квадратная матрица затрат.',
    es: '{file}: falta «times». Se necesita un objeto JSON cuyo «times» sea una matriz cuadrada de costes.',
  },
  'solveFile.badValue': {
    en: '{file}: "{key}" is {value}. Give {wanted}.',
    ru: '{file}: «{key}» равно {value}. Укажите {wanted}.',
    es: '{file}: «{key}» es {value}. Indique {wanted}.',
  },
  'solveFile.emptyList': {
    en: '{file}: "{key}" is an empty list. Fill it in.',
    ru: '{file}: «{key}» — пустой список. Заполните его.',
    es: '{file}: «{key}» es una lista vacía. Complétela.',
  },
  'solveFile.length': {
    en: '{file}: "{key}" has {found, plural, one {# item} other {# items}}. Give it {wanted, number}.',
    ru: '{file}: в «{key}» {found, plural, one {# элемент} few {# элемента} many {# элементов} other {# элемента}}, а нужно {wanted, number}.',
    es: '{file}: «{key}» tiene {found, plural, one {# elemento} other {# elementos}}. Debe tener {wanted, number}.',
  },
  'solveFile.list': {
    en: 'a list in square brackets',
    ru: 'список в квадратных скобках',
    es: 'una lista entre corchetes',
  },
  'solveFile.wholeNumber': {
    en: 'a whole number from {least, number} to {most, number}',
    ru: 'целое число от {least, number} до {most, number}',
    es: 'un número entero de {least, number} a {most, number}',
  },
  'solveFile.atLeast': {
    en: 'a whole number, {least} or more',
    ru: 'целое число не меньше {least}',
    es: 'un número entero, {least} o más',
  },
  'solveFile.cost': {
    en: 'a whole number from 0 to {most, number}, or null for no way',
    ru: 'целое число от 0 до {most, number} или null, если пути нет',
    es: 'un número entero de 0 a {most, number}, o null si no hay camino',
  },
  'solveFile.stop': {
    en: 'the number of a stop, from 0 to {last}',
    ru: 'номер остановки от 0 до {last}',
    es: 'el número de una parada, de 0 a {last}',
  },
  'solveFile.end': {
    en: 'the number of a stop, from 0 to {last}, or "any"',
    ru: 'номер остановки от 0 до {last} или "any"',
    es: 'el número de una parada, de 0 a {last}, o "any"',
  },
  'solveFile.baseInGroup': {
    en: '{file}: stop {stop} is in "oneOf" and is also a base ("starts", which is [0] unless given). Take it out of one of them.',
    ru: '{file}: остановка {stop} входит в «oneOf» и при этом служит базой («starts», по умолчанию [0]). Уберите её из одного из списков.',
    es: '{file}: la parada {stop} está en «oneOf» y también es una base («starts», que por defecto es [0]). Quítela de uno de los dos.',
  },
  'solveFile.twoGroups': {
    en: '{file}: stop {stop} is in two groups of "oneOf". Keep it in one.',
    ru: '{file}: остановка {stop} входит в две группы «oneOf». Оставьте её в одной.',
    es: '{file}: la parada {stop} está en dos grupos de «oneOf». Déjela en uno.',
  },
  'solveFile.unknownKeys': {
    en: '{file}: ignored {keys}. The keys are {known}.',
    ru: '{file}: пропущено: {keys}. Допустимые ключи: {known}.',
    es: '{file}: se ignoró {keys}. Las claves son {known}.',
  },
};
