/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
}

/** "of" and "the" in the six languages: "fecha de inicio" is "fecha inicio". */
const FILLERS = new Set(['of', 'the', 'de', 'del', 'la', 'le', 'du', 'da', 'do', 'der', 'des']);

/** The words of a header, however they are joined: `Setup_date`, `setupDate`, `SETUP DATE`. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\b[dl]['’](?=\p{L})/giu, '')
    .replace(/[№#]|\bn[º°]/giu, ' no ');
  const words = fold(spaced).match(/\p{L}+|\d+/gu) ?? [];
  return words.length > 1 ? words.filter((word) => !FILLERS.has(word)) : words;
}

/** Equal for two spellings of one header. */
export function headerKey(header: string): string {
  return wordsOf(header).join('');
}

export function withoutBrackets(header: string): string {
  return header.replace(/\([^()]*\)|\[[^[\]]*\]/g, ' ');
}

/** Gives the place of a header among `synonyms`, or −1. A remark in brackets is passed over. */
export function headerRanker(synonyms: readonly string[]): (header: string) => number {
  const keys = synonyms.map(headerKey);
  return (header) => {
    const rank = keys.indexOf(headerKey(header));
    return rank >= 0 ? rank : keys.indexOf(headerKey(withoutBrackets(header)));
  };
}

/** Reads the words of each meaning whatever their case, accents and spacing. */
export function wordReader<Meaning extends string>(
  words: Record<Meaning, string[]>,
): (text: string) => Meaning | undefined {
  const entries = (Object.entries(words) as [Meaning, string[]][]).flatMap(([meaning, list]) =>
    list.map((word) => [headerKey(word), meaning] as const),
  );
  const meanings = new Map(entries);
  return (text) => meanings.get(headerKey(text.normalize('NFKC')));
}

/** Splits a comma-separated list, so that long lists of synonyms stay short in the source. */
export function synonyms(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(',').map((word) => word.trim()));
}

/** Headers that several kinds of table share, in English, Spanish, Portuguese, French, German and Russian. */
export const HEADERS = {
  site: synonyms(
    'site, site name, site id, site code, station, station name, station id, location name',
    'placename, location, sitio, nombre sitio, estación, local, estação, lieu, emplacement',
    'standort, точка, название точки, станция, место, point, punto, ponto, punkt',
    'name, nombre, nome, nom, название, имя',
  ),
  camera: synonyms(
    'camera, camera id, camera name, camera number, camera no, cam, cam id, cámara, id cámara',
    'câmera, caméra, appareil, kamera, kamera id, камера, номер камеры, фотоловушка',
  ),
  date: synonyms('date, date time, day, fecha, fecha hora, data, datum, дата, дата и время'),
  time: synonyms('time, hour, hora, heure, zeit, uhrzeit, время'),
  note: synonyms(
    'note, notes, comment, comments, remarks, nota, notas, observaciones, comentarios',
    'observações, remarques, commentaire, bemerkung, bemerkungen, notiz, notizen',
    'примечание, примечания, заметка, заметки, комментарий',
  ),
};
