import type { LonLat } from '../../../src-shared/terrain/geo.ts';
import { Refusal } from '../../../src-shared/text/message.ts';
import { isPosition, readPositions } from '../../formats/stations/row-position.ts';
import { Question } from '../../formats/tables/question.ts';
import type { Project } from '../../store/project.ts';
import { listActiveSites } from '../../store/sites.ts';

export function readTypedPosition(project: Project, text: string): LonLat {
  return positionOf(text, listActiveSites(project)[0]);
}

export function readTypedPositions(project: Project, text: string): LonLat[] {
  const near = listActiveSites(project)[0];
  return text.split('\n').flatMap((line, index) => {
    try {
      return line.trim() ? positionOf(line.trim(), near) : [];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal('area.badPoint', { line: index + 1, reason: error.reason });
    }
  });
}

/** A position as a user types it, read as one cell of a table would be. */
function positionOf(text: string, near: LonLat | undefined): LonLat {
  const rows = [{ number: 1, cells: [text.trim()] }];
  const sheet = { file: '', headers: [''], headerRow: 0, rows, warnings: [] };
  try {
    const [reading] = readPositions(sheet, { position: 0 }, { near, warn() {} });
    if (isPosition(reading)) return reading;
    if (reading && reading.key !== 'position.bad')
      throw new Refusal('site.badPosition', { reason: reading });
  } catch (error) {
    if (!(error instanceof Question)) throw error;
  }
  throw new Refusal('site.unreadPosition', { value: text });
}
