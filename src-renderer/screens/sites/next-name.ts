/** The free name that follows `last`: after "R09" comes "R10". */
export function nextName(last: string, taken: ReadonlySet<string>): string {
  const [, stem = 'S', digits = '00', tail = ''] = /^(.*?)(\d{1,9})(\D*)$/.exec(last) ?? [];
  for (let number = Number(digits) + 1; ; number++) {
    const name = stem + String(number).padStart(digits.length, '0') + tail;
    if (!taken.has(name)) return name;
  }
}
